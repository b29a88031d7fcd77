module example {
    requires io.huffstream;
}
