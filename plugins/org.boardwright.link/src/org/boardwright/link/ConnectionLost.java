package org.boardwright.link;

/** The other end closed the connection, or the network broke it. What was sent last may or may not have arrived. */
final class ConnectionLost extends LinkException {
    /** The rest of the message follows "the connection to PORT was lost". */
    ConnectionLost(String port, String rest) {
        super("the connection to " + port + " was lost" + rest);
    }
}
