package org.boardwright.testkit;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;

/** A server on loopback that does with each client what a script says, and then hangs up. */
public final class ScriptedServer implements AutoCloseable {
    public interface Script {
        /** Clients are counted from 1. */
        void serve(Socket client, int number) throws IOException, InterruptedException;
    }

    private final ServerSocket socket = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());

    public ScriptedServer(Script script) throws IOException {
        Thread thread = new Thread(() -> {
            for (int number = 1; !socket.isClosed(); number++) {
                try (Socket client = socket.accept()) {
                    client.setTcpNoDelay(true);
                    script.serve(client, number);
                } catch (IOException | InterruptedException gone) {
                    // The next client starts anew.
                }
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    public String port(String scheme) {
        return scheme + "://127.0.0.1:" + socket.getLocalPort();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
