package org.boardwright.link;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.net.telnet.InvalidTelnetOptionException;
import org.apache.commons.net.telnet.SimpleOptionHandler;
import org.apache.commons.net.telnet.TelnetClient;
import org.apache.commons.net.telnet.TelnetCommand;
import org.apache.commons.net.telnet.TelnetNotificationHandler;
import org.apache.commons.net.telnet.TelnetOption;
import org.boardwright.model.ServerAddress;
import org.eclipse.jdt.annotation.Nullable;

/** RFC 2217: sets a device server's serial port over telnet, and believes only what the server confirms. */
final class ComPortControl {
    private static final int COM_PORT_OPTION = 44;
    private static final int ANSWER_OFFSET = 100;

    private static final int SET_BAUD = 1;
    private static final int SET_DATA_BITS = 2;
    private static final int SET_PARITY = 3;
    private static final int SET_STOP_BITS = 4;
    private static final int SET_CONTROL = 5;

    private static final int NO_FLOW_CONTROL = 1;
    private static final int LAST_FLOW_CONTROL = 3;
    private static final int DTR_ON = 8;
    private static final int RTS_ON = 11;
    private static final int RTS_OFF = 12;

    /** The protocol counts these from 1. */
    private static final List<String> PARITIES = List.of("no", "odd", "even", "mark", "space");

    /** One command of the protocol sets several things, so answers are kept by what they are about. */
    private enum Subject {
        FLOW_CONTROL(SET_CONTROL, value -> value == NO_FLOW_CONTROL ? "no flow control" : "flow control"),
        RTS(SET_CONTROL, value -> value == RTS_ON ? "RTS on" : "RTS off"),
        BAUD(SET_BAUD, value -> Integer.toUnsignedString(value) + " baud"),
        DATA_BITS(SET_DATA_BITS, value -> value + " data bits"),
        PARITY(
                SET_PARITY,
                value -> (value >= 1 && value <= PARITIES.size() ? PARITIES.get(value - 1) : "another") + " parity"),
        STOP_BITS(SET_STOP_BITS, value -> value == 1 ? "1 stop bit" : (value == 3 ? "1.5" : value) + " stop bits");

        private final int command;
        private final IntFunction<String> wording;

        Subject(int command, IntFunction<String> wording) {
            this.command = command;
            this.wording = wording;
        }

        static Optional<Subject> of(int command, int value) {
            return switch (command) {
                case SET_BAUD -> Optional.of(BAUD);
                case SET_DATA_BITS -> Optional.of(DATA_BITS);
                case SET_PARITY -> Optional.of(PARITY);
                case SET_STOP_BITS -> Optional.of(STOP_BITS);
                case SET_CONTROL ->
                    value == RTS_ON || value == RTS_OFF
                            ? Optional.of(RTS)
                            : Optional.of(FLOW_CONTROL).filter(flow -> value <= LAST_FLOW_CONTROL);
                default -> Optional.empty();
            };
        }
    }

    /** @param required a server whose port has no handshake lines does not answer for them */
    private record Request(Subject subject, int value, boolean required) {}

    /** The server did not take a setting. The connection is still good. */
    static final class Refusal extends LinkException {
        Refusal(String message) {
            super(message);
        }
    }

    private final ServerAddress server;
    private final Duration limit;
    private final Telnet telnet = new Telnet();
    private final Map<Subject, Integer> answers = new ConcurrentHashMap<>();
    private volatile boolean refused;
    private volatile boolean agreed;
    private volatile Optional<TcpWire> wire = Optional.empty();

    ComPortControl(ServerAddress server, Duration limit) {
        this.server = server;
        this.limit = limit;
    }

    /** Offers the protocol and nothing more: a server in raw mode would pass all of it on to the boards. */
    TcpWire attach(Socket socket) throws IOException {
        telnet.attach(socket);
        InputStream input = telnet.getInputStream();
        // Asked for more than one byte, the library may hold some back while it waits for the next.
        TcpWire.Source source = into -> {
            int value = input.read();
            into[0] = (byte) value;
            return value < 0 ? value : 1;
        };
        TcpWire attached = new TcpWire(server.toString(), socket, source, telnet.getOutputStream());
        wire = Optional.of(attached);
        return attached;
    }

    /** Waits until the server has agreed to the protocol. */
    void negotiate() throws LinkException {
        await(() -> agreed || refused);
        if (!agreed) {
            throw new LinkException("the device server at " + server
                    + (refused
                            ? " speaks telnet, but refuses RFC 2217; switch RFC 2217 on in the server, or switch it to raw mode and write "
                            : " does not answer in RFC 2217; check that nobody else is connected, or if it is in raw mode, write ")
                    + server.as(ServerAddress.Scheme.TCP));
        }
        wire.orElseThrow().send(telnet::askForBinary);
    }

    /** @throws Refusal unless the server confirms each setting */
    void set(LineSettings settings) throws LinkException {
        List<Request> requests = requests(settings);
        answers.clear();
        wire.orElseThrow().send(() -> {
            // As a local port does on opening. Some converters draw their power from this line.
            telnet.request(SET_CONTROL, DTR_ON);
            for (Request request : requests) {
                telnet.request(request.subject().command, request.value());
            }
        });
        await(() -> requests.stream().allMatch(each -> !each.required() || answers.containsKey(each.subject())));
        if (!telnet.isBinary()) {
            throw new Refusal(
                    "the device server at " + server
                            + " refuses telnet's binary mode, so it would change some bytes; switch that mode on in the server");
        }
        List<String> faults = new ArrayList<>();
        for (Request request : requests) {
            IntFunction<String> wording = request.subject().wording;
            Integer answer = answers.get(request.subject());
            if (answer == null && request.required()) {
                faults.add("did not confirm " + wording.apply(request.value()));
            } else if (answer != null && answer != request.value()) {
                faults.add("refused " + wording.apply(request.value()) + " (it has " + wording.apply(answer) + ")");
            }
        }
        if (!faults.isEmpty()) {
            throw new Refusal("the device server at " + server + " " + String.join(", and ", faults)
                    + "; allow that in the server, or change the bus");
        }
    }

    /** What was asked for without need of an answer, and got none. */
    Optional<String> caveat() {
        return answers.containsKey(Subject.RTS)
                ? Optional.empty()
                : Optional.of("the device server did not confirm RTS; that matters only to a converter that needs it");
    }

    /** Answers come in the order of the requests, so those that may stay away are sent first. */
    private static List<Request> requests(LineSettings settings) {
        String parity = settings.parity() == LineSettings.Parity.NONE
                ? "no"
                : settings.parity().name().toLowerCase(Locale.ROOT);
        return List.of(
                new Request(Subject.FLOW_CONTROL, NO_FLOW_CONTROL, false),
                // A converter that RTS turns round sends for as long as RTS is on, so there it must rest off.
                new Request(Subject.RTS, settings.rtsDirection() ? RTS_OFF : RTS_ON, settings.rtsDirection()),
                new Request(Subject.BAUD, settings.baud(), true),
                new Request(Subject.DATA_BITS, settings.dataBits(), true),
                new Request(Subject.PARITY, PARITIES.indexOf(parity) + 1, true),
                new Request(Subject.STOP_BITS, settings.stopBits(), true));
    }

    private void await(BooleanSupplier condition) throws ConnectionLost {
        Inbox inbox = wire.orElseThrow().inbox();
        if (!inbox.await(condition, limit) && inbox.hasEnded()) {
            throw new ConnectionLost(server.toString(), "");
        }
    }

    private void heardOption(int verb, int option) {
        refused |= verb == TelnetNotificationHandler.RECEIVED_DONT && option == COM_PORT_OPTION;
        agreed |= verb == TelnetNotificationHandler.RECEIVED_DO && option == COM_PORT_OPTION;
        wire.ifPresent(open -> open.inbox().wake());
    }

    /** The option, the command, and the value with its highest byte first. */
    private void heardAnswer(int[] message, int length) {
        if (length > 2) {
            int value = IntStream.range(2, length).reduce(0, (high, at) -> high << Byte.SIZE | message[at]);
            Subject.of(message[1] - ANSWER_OFFSET, value).ifPresent(subject -> answers.put(subject, value));
            wire.ifPresent(open -> open.inbox().wake());
        }
    }

    /** The library's own reader takes its lock on this object to answer the server. */
    private final class Telnet extends TelnetClient {
        void attach(Socket socket) throws IOException {
            setReaderThread(false);
            registerNotifHandler(ComPortControl.this::heardOption);
            handle(new SimpleOptionHandler(TelnetOption.BINARY, false, false, true, true));
            handle(new SimpleOptionHandler(TelnetOption.SUPPRESS_GO_AHEAD, false, false, true, true));
            handle(new SimpleOptionHandler(COM_PORT_OPTION, true, false, true, true) {
                @Override
                public int @Nullable [] answerSubnegotiation(int @Nullable [] message, int length) {
                    if (message != null) {
                        heardAnswer(message, length);
                    }
                    return null;
                }
            });
            _socket_ = socket;
            _connectAction_();
            _output_ = new FilterOutputStream(_output_) {
                @Override
                public void flush() {
                    try {
                        super.flush();
                    } catch (IOException hungUp) {
                        // Reading finds that out too, and must first get what the server said before it went.
                    }
                }
            };
        }

        /** Most servers have asked for it by themselves. The library can ask only on connecting. */
        synchronized void askForBinary() throws IOException {
            if (!isBinary()) {
                for (int verb : new int[] {TelnetCommand.WILL, TelnetCommand.DO}) {
                    _output_.write(new byte[] {(byte) TelnetCommand.IAC, (byte) verb, TelnetOption.BINARY});
                }
                _output_.flush();
            }
        }

        synchronized boolean isBinary() {
            return getLocalOptionState(TelnetOption.BINARY) && getRemoteOptionState(TelnetOption.BINARY);
        }

        synchronized void request(int command, int value) throws IOException {
            int length = command == SET_BAUD ? Integer.BYTES : 1;
            sendSubnegotiation(IntStream.concat(
                            IntStream.of(COM_PORT_OPTION, command),
                            IntStream.range(0, length).map(at -> value >>> Byte.SIZE * (length - 1 - at) & 0xFF))
                    .toArray());
        }

        private void handle(SimpleOptionHandler handler) throws IOException {
            try {
                addOptionHandler(handler);
            } catch (InvalidTelnetOptionException twice) {
                throw new IllegalStateException(twice);
            }
        }
    }
}
