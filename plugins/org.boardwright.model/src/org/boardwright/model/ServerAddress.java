package org.boardwright.model;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A port on the network, as validation and opening both read it.
 *
 * @param host in lower case; an IPv6 address keeps its brackets
 * @param number the TCP port; 0 lets a listener take a free one
 */
public record ServerAddress(Scheme scheme, String host, int number) {
    /** What the server speaks. */
    public enum Scheme {
        /** The line's bytes and nothing else. Speed and parity are set on the server. */
        TCP("tcp", "tcp://HOST:PORT"),
        /** Telnet with serial port control: the bus's settings are set from here. */
        RFC2217("rfc2217", "rfc2217://HOST:PORT"),
        MODBUS_TCP("modbus-tcp", "modbus-tcp://HOST[:PORT]");

        private final String prefix;
        private final String form;

        Scheme(String word, String form) {
            this.prefix = word + "://";
            this.form = form;
        }

        /** The scheme that the port's name starts with, whether or not the rest is well formed. */
        public static Optional<Scheme> of(String port) {
            String name = port.strip().toLowerCase(Locale.ROOT);
            return Stream.of(values())
                    .filter(scheme -> name.startsWith(scheme.prefix.replace("//", "")))
                    .findFirst();
        }

        public boolean isOf(String port) {
            return of(port).equals(Optional.of(this));
        }

        /** Such as "tcp://HOST:PORT". */
        public String form() {
            return form;
        }
    }

    /** All that can be written, for help and messages. */
    public static final String FORMS = "tcp://HOST:PORT, rfc2217://HOST:PORT or modbus-tcp://HOST[:PORT]";

    public static final int HIGHEST_NUMBER = 65_535;

    private static final int MODBUS_NUMBER = 502;
    private static final Pattern ADDRESS =
            Pattern.compile("[\\w-]+://([^\\s\\p{Cntrl}:/@\\[\\]]+|\\[[\\w:.%]+])(?::(\\d{1,5}))?/?");

    /** Whether the name is meant as an address on the network, well formed or not. */
    public static boolean isMeant(String port) {
        return port.contains("://") || Scheme.of(port).isPresent();
    }

    public static Optional<ServerAddress> parse(String port) {
        Matcher parts = ADDRESS.matcher(port.strip());
        if (!parts.matches()) {
            return Optional.empty();
        }
        String digits = parts.group(2);
        int number = digits == null ? MODBUS_NUMBER : Integer.parseInt(digits);
        return Scheme.of(port)
                .filter(scheme -> (digits != null || scheme == Scheme.MODBUS_TCP) && number <= HIGHEST_NUMBER)
                .map(scheme -> new ServerAddress(scheme, parts.group(1).toLowerCase(Locale.ROOT), number));
    }

    /** How a name that {@link #parse} refuses should be written. */
    public static String formFor(String port) {
        return Scheme.of(port).map(Scheme::form).orElse(FORMS);
    }

    /** The same host and number, reached in another way. */
    public ServerAddress as(Scheme other) {
        return new ServerAddress(other, host, number);
    }

    public ServerAddress at(int otherNumber) {
        return new ServerAddress(scheme, host, otherNumber);
    }

    @Override
    public String toString() {
        return scheme.prefix + host + ":" + number;
    }
}
