package org.querymark.sqlite.worker;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/**
 * The one class on a worker's class path. It asks Querymark for the others, so that a worker starts alike from a
 * folder, a jar or a deployment. It must use no other class of Querymark, nor a nested one.
 */
public final class Bootstrap extends ClassLoader {
    /** The frame by which a worker asks for a resource. */
    static final int RESOURCE = 'R';

    private final DataInputStream in =
            new DataInputStream(new BufferedInputStream(new FileInputStream(FileDescriptor.in)));
    private final DataOutputStream out =
            new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16));

    private Bootstrap() {
        super(ClassLoader.getPlatformClassLoader());
    }

    /** The arguments are the class to run, and Querymark's temporary folder. */
    public static void main(String[] arguments) throws ReflectiveOperationException {
        System.setOut(System.err);
        Bootstrap loader = new Bootstrap();
        loader.loadClass(arguments[0])
                .getMethod("serve", DataInputStream.class, DataOutputStream.class, Path.class)
                .invoke(null, loader.in, loader.out, Path.of(arguments[1]));
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] code = fetch(name.replace('.', '/') + ".class");
        if (code.length == 0) {
            throw new ClassNotFoundException(name);
        }
        return defineClass(name, code, 0, code.length);
    }

    private byte[] fetch(String resource) {
        try {
            out.write(RESOURCE);
            out.writeUTF(resource);
            out.flush();
            return in.readNBytes(in.readInt());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
