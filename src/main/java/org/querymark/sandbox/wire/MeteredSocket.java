package org.querymark.sandbox.wire;

import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import javax.net.SocketFactory;

/**
 * A socket that fails when the server says too much in one reply. The driver's own bound counts only the bytes of values,
 * so it misses a flood of NULLs, and an error message that quotes a huge value.
 */
final class MeteredSocket extends Socket {
    /** The reply is over the bound. */
    static final class OverflowException extends IOException {
        private static final long serialVersionUID = 1L;
    }

    /** The driver makes this by its name, with the bound as the argument, and asks only for unconnected sockets. */
    public static final class Factory extends SocketFactory {
        private final int bound;

        public Factory(String bound) {
            this.bound = Integer.parseInt(bound);
        }

        @Override
        public Socket createSocket() {
            return new MeteredSocket(bound);
        }

        @Override
        public Socket createSocket(String host, int port) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Socket createSocket(InetAddress host, int port) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Socket createSocket(String host, int port, InetAddress local, int localPort) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Socket createSocket(InetAddress host, int port, InetAddress local, int localPort) {
            throw new UnsupportedOperationException();
        }
    }

    private final int bound;
    private long sinceRequest;

    private MeteredSocket(int bound) {
        this.bound = bound;
    }

    @Override
    public InputStream getInputStream() throws IOException {
        return new FilterInputStream(super.getInputStream()) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                // The driver makes room for a whole message before it reads it.
                if (buffer.length > 2L * bound) {
                    throw new OverflowException();
                }
                int count = in.read(buffer, offset, length);
                sinceRequest += count;
                if (sinceRequest > bound) {
                    throw new OverflowException();
                }
                return count;
            }
        };
    }

    @Override
    public OutputStream getOutputStream() throws IOException {
        return new FilterOutputStream(super.getOutputStream()) {
            @Override
            public void write(byte[] buffer, int offset, int length) throws IOException {
                sinceRequest = 0;
                out.write(buffer, offset, length);
            }
        };
    }
}
