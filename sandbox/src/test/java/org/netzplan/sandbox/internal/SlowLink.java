package org.netzplan.sandbox.internal;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import org.netzplan.sandbox.internal.rig.Await;

/** Forwards connections on loopback, and lets each send only so fast. */
final class SlowLink implements AutoCloseable {
    private final ServerSocket entrance = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());

    SlowLink(int target, int bytesPerMilli) throws IOException {
        start(() -> {
            while (!entrance.isClosed()) {
                Socket client = entrance.accept();
                start(() -> {
                    try (client;
                            Socket server = new Socket(entrance.getInetAddress(), target)) {
                        start(() -> copy(server, client, Integer.MAX_VALUE));
                        copy(client, server, bytesPerMilli);
                    }
                });
            }
        });
    }

    String address() {
        return EmbeddedBroker.HOST + ":" + entrance.getLocalPort();
    }

    @Override
    public void close() throws IOException {
        entrance.close();
    }

    private static void copy(Socket from, Socket to, int bytesPerMilli) throws IOException {
        try (to) {
            to.setTcpNoDelay(true);
            byte[] buffer = new byte[16 << 10];
            for (int length; (length = from.getInputStream().read(buffer)) > 0; ) {
                Await.pause(length / bytesPerMilli);
                to.getOutputStream().write(buffer, 0, length);
            }
        }
    }

    private interface Traffic {
        void run() throws IOException;
    }

    private static void start(Traffic traffic) {
        Thread thread = new Thread(() -> {
            try {
                traffic.run();
            } catch (IOException closed) {
                // Either end may hang up at any time.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }
}
