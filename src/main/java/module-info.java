/**
 * A Huffman codec for Apache Commons Compress.
 *
 * <p>Hadoop is not modular. To use {@code io.huffstream.hadoop}, put this jar on the class path beside it.
 *
 * @provides org.apache.commons.compress.compressors.CompressorStreamProvider the names {@code huffman},
 *     {@code huffman-lz} and {@code huf}
 */
module io.huffstream {
    requires transitive org.apache.commons.compress;
    requires org.apache.commons.io;

    // The library needs none of these at run time. The command runs from its own jar, on the class path.
    requires static info.picocli;
    requires static me.tongfei.progressbar;
    requires static org.jspecify;

    exports io.huffstream;
    exports io.huffstream.archive;
    exports io.huffstream.code;
    exports io.huffstream.error;
    exports io.huffstream.files;
    exports io.huffstream.hadoop;

    provides org.apache.commons.compress.compressors.CompressorStreamProvider with
            io.huffstream.HuffmanCompressorStreamProvider;
}
