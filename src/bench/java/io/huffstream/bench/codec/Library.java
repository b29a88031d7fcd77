package io.huffstream.bench.codec;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One build of the library, in a class loader of its own, and so with compiled code of its own. */
final class Library {
    private static final Class<?>[] TWO_RANGES = {byte[].class, int.class, int.class, byte[].class, int.class, int.class
    };

    private final String build;
    private final ClassLoader loader;

    private interface Call {
        Object run() throws ReflectiveOperationException;
    }

    private record OneShot(Object compressor, Method compress, Object decompressor, Method decompress)
            implements Codec {
        @Override
        public int compress(byte[] data, byte[] packed) throws IOException {
            return (int) call(() -> compress.invoke(compressor, data, 0, data.length, packed, 0, packed.length));
        }

        @Override
        public void decompress(byte[] packed, int packedLength, byte[] data) throws IOException {
            call(() -> decompress.invoke(decompressor, packed, 0, packedLength, data, 0, data.length));
        }
    }

    Library(String build, Path classes) throws IOException {
        List<URL> path = new ArrayList<>(List.of(classes.toUri().toURL()));
        for (Path jar : Builds.dependencies()) {
            path.add(jar.toUri().toURL());
        }
        this.build = build;
        this.loader = new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    /** Reused one-shot objects, or a new stream for each pass. The switches name what to turn on in the builder. */
    Codec codec(boolean oneShot, int level, List<String> switches, int threads) throws IOException {
        try {
            Object writing = builder("HuffmanParameters", threads);
            writing.getClass().getMethod("level", int.class).invoke(writing, level);
            for (String name : switches) {
                writing.getClass().getMethod(name, boolean.class).invoke(writing, true);
            }
            Object write = build(writing);
            Object read = build(builder("HuffmanReadParameters", threads));
            return oneShot ? oneShot(write, read) : streams(write, read);
        } catch (ReflectiveOperationException e) {
            throw new IOException("the build " + build + " cannot do that: " + e, e);
        }
    }

    private Codec streams(Object write, Object read) throws ReflectiveOperationException {
        Constructor<?> writer =
                type("HuffmanCompressorOutputStream").getConstructor(OutputStream.class, write.getClass());
        Constructor<?> reader = type("HuffmanCompressorInputStream").getConstructor(InputStream.class, read.getClass());
        return new StreamCodec(out -> (OutputStream) call(() -> writer.newInstance(out, write)), in ->
                (InputStream) call(() -> reader.newInstance(in, read)));
    }

    private Codec oneShot(Object write, Object read) throws ReflectiveOperationException {
        Class<?> compressor = type("HuffmanCompressor");
        Class<?> decompressor = type("HuffmanDecompressor");
        return new OneShot(
                compressor.getConstructor(write.getClass()).newInstance(write),
                compressor.getMethod("compress", TWO_RANGES),
                decompressor.getConstructor(read.getClass()).newInstance(read),
                decompressor.getMethod("decompress", TWO_RANGES));
    }

    private Object builder(String parameters, int threads) throws ReflectiveOperationException {
        Object builder = type(parameters).getMethod("builder").invoke(null);
        return builder.getClass().getMethod("threads", int.class).invoke(builder, threads);
    }

    private static Object build(Object builder) throws ReflectiveOperationException {
        return builder.getClass().getMethod("build").invoke(builder);
    }

    private Class<?> type(String name) throws ClassNotFoundException {
        return loader.loadClass("io.huffstream." + name);
    }

    private static Object call(Call call) throws IOException {
        try {
            return call.run();
        } catch (ReflectiveOperationException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
        }
    }
}
