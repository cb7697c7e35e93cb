package org.boardwright.link;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import org.boardwright.model.ServerAddress;

/**
 * Finds servers and connects to them.
 *
 * @param limit for each step: a look-up, a connection, a server's answer to a setting
 */
record Network(Resolver resolver, Duration limit) {
    static final Network SYSTEM = new Network(InetAddress::getByName, TcpWire.NETWORK_LIMIT);

    @FunctionalInterface
    interface Resolver {
        InetAddress resolve(String host) throws UnknownHostException;
    }

    static ServerAddress address(String port) throws LinkException {
        return ServerAddress.parse(port)
                .orElseThrow(() -> new LinkException(port + " is not a device server's address; write "
                        + ServerAddress.formFor(port) + ", with a port up to " + ServerAddress.HIGHEST_NUMBER));
    }

    InetSocketAddress find(ServerAddress server) throws LinkException {
        try {
            InetAddress host = Watchdog.within(limit, () -> lookUp(server.host()))
                    .join()
                    .orElseThrow(() -> new LinkException(
                            "the host in " + server + " is unknown; check its spelling, or give its IP address"));
            return new InetSocketAddress(host, server.number());
        } catch (CompletionException slow) {
            throw new LinkException(
                    "no name server answered for the host in " + server
                            + "; check this computer's network, or give the host's IP address",
                    slow);
        }
    }

    Socket connect(ServerAddress server, InetSocketAddress found) throws LinkException {
        Socket socket = new Socket(Proxy.NO_PROXY);
        try {
            socket.connect(found, (int) limit.toMillis());
            return socket;
        } catch (IOException failure) {
            PortClaim.close(socket);
            throw new LinkException(
                    "the device server at " + server
                            + (failure instanceof ConnectException
                                    ? " refused the connection; check the port number, that the server has this port switched on, and that nobody else is connected"
                                    : " cannot be reached; check its address, its power and the network"),
                    failure);
        }
    }

    private Optional<InetAddress> lookUp(String host) {
        try {
            return Optional.of(resolver.resolve(host));
        } catch (UnknownHostException unknown) {
            return Optional.empty();
        }
    }
}
