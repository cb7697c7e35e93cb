package org.boardwright.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.boardwright.model.ServerAddress;
import org.boardwright.testkit.Await;
import org.boardwright.testkit.Bench;
import org.boardwright.testkit.ScriptedServer;
import org.boardwright.testkit.Ser2net;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ServerWireTest {
    private static final Duration LONG = Duration.ofSeconds(30);
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();
    private static final Network IMPATIENT =
            new Network(host -> InetAddress.getLoopbackAddress(), Duration.ofMillis(100));

    private final List<String> requests = new CopyOnWriteArrayList<>();

    @Test
    void rfc2217CarriesEveryByte() throws Exception {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        IntStream.range(0, 256).forEach(all::write);
        all.writeBytes(HEX.parseHex("0D 00 0D 0A 0A FF FF FF F0 FF FA 2C 0D"));
        try (Bench bench = Bench.of(Device.LOOPBACK);
                Ser2net server = new Ser2net(Ser2net.Mode.RFC2217, bench.port(), 0);
                Link link = link(LineSettings.plain(server.port("rfc2217"), 19_200))) {
            link.write(all.toByteArray());
            assertThat(link.read(all.size(), LONG)).isEqualTo(all.toByteArray());
            assertThat(bench.tap().heard()).isEqualTo(all.toByteArray());
        }
    }

    /** The bytes are those of RFC 2217, sections 3 and 4. */
    @Test
    void eachSettingIsSent() throws Exception {
        try (ScriptedServer server = comPortServer(Map.of())) {
            link(LineSettings.plain(server.port("rfc2217"), 0)
                            .at(0x1FF, LineSettings.Parity.EVEN)
                            .withBits(7, 2))
                    .close();
        }
        assertThat(requests).containsExactly("05 08", "05 01", "05 0B", "01 00 00 01 FF FF", "02 07", "03 03", "04 02");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            01 00 00 4B 00 | 65 00 00 25 80 | refused 19200 baud (it has 9600 baud)
            02 08          | 66 07          | refused 8 data bits (it has 7 data bits)
            03 01          | 67 02          | refused no parity (it has odd parity)
            04 01          | 68 02          | refused 1 stop bit (it has 2 stop bits)
            05 0B          | 69 0C          | refused RTS on (it has RTS off)
            05 01          | 69 02          | refused no flow control (it has flow control)
            """)
    void aRefusedSettingIsNamed(String request, String answer, String message) throws Exception {
        try (ScriptedServer server = comPortServer(Map.of(request, answer))) {
            assertThatThrownBy(() -> link(LineSettings.plain(server.port("rfc2217"), 19_200)))
                    .hasMessageContaining(message);
        }
    }

    @Test
    void rtsMustBeConfirmedOffWhereItTurnsTheLineRound() throws Exception {
        try (ScriptedServer server = comPortServer(Map.of("05 0C", "6B 00"))) {
            LineSettings line = new LineSettings(
                    server.port("rfc2217"), 9600, LineSettings.Parity.NONE, true, false, Duration.ZERO);
            assertThatThrownBy(() -> ServerWire.open(line, new Network(IMPATIENT.resolver(), Duration.ofSeconds(2))))
                    .hasMessageContaining("did not confirm RTS off");
        }
    }

    /** ser2net has no RTS to confirm on a pseudo-terminal. */
    @Test
    void anUnconfirmedRtsIsSuspectedOnlyUntilABoardAnswers() throws Exception {
        try (Bench bench = Bench.of(Device.LOOPBACK);
                Ser2net server = new Ser2net(Ser2net.Mode.RFC2217, bench.port(), 0);
                Link link = link(LineSettings.plain(server.port("rfc2217"), 19_200))) {
            assertThat(link.caveat().orElseThrow()).contains("did not confirm RTS");

            link.write(new byte[] {1});
            assertThat(link.read(1, LONG)).containsExactly(1);
            assertThat(link.caveat()).isEmpty();
        }
    }

    @Test
    void aSpeedThatIsRefusedLeavesTheEarlierOne() throws Exception {
        try (ScriptedServer server = comPortServer(Map.of("01 00 00 01 2C", "65 00 00 25 80"));
                Wire wire = Ports.open(LineSettings.plain(server.port("rfc2217"), 9600))) {
            assertThat(wire.retune(LineSettings.plain(server.port("rfc2217"), 300)))
                    .isFalse();
            assertThat(requests)
                    .filteredOn(request -> request.startsWith("01"))
                    .last()
                    .isEqualTo("01 00 00 25 80");
        }
    }

    @Test
    void aRawServerGetsOnlyTheOfferOfRfc2217() throws Exception {
        CompletableFuture<byte[]> heard = new CompletableFuture<>();
        try (ScriptedServer server = new ScriptedServer(
                (client, number) -> heard.complete(client.getInputStream().readAllBytes()))) {
            assertThatThrownBy(() -> ServerWire.open(LineSettings.plain(server.port("rfc2217"), 9600), IMPATIENT))
                    .hasMessageContainingAll("does not answer in RFC 2217", "write " + server.port("tcp"));
            assertThat(HEX.formatHex(heard.get())).isEqualTo("FF FB 2C");
        }
    }

    @Test
    void aGreetingThatComesLateIsNeverAReply() throws Exception {
        try (ScriptedServer server = new ScriptedServer((client, number) -> {
                    client.getInputStream().read();
                    client.getOutputStream().write(HEX.parseHex("FF FB 03 FF FD 03"));
                    client.getInputStream().readAllBytes();
                });
                Link link = link(server)) {
            link.write(new byte[] {74});
            assertThatThrownBy(() -> link.read(1, LONG)).hasMessageContaining("is in telnet mode");
        }
    }

    @ParameterizedTest
    @CsvSource({"RAW, tcp", "RFC2217, rfc2217"})
    void anIdleCloseCostsNoExchange(Ser2net.Mode mode, String scheme) throws Exception {
        try (Bench bench = Bench.of(Device.LOOPBACK);
                Ser2net server = new Ser2net(mode, bench.port(), 1);
                Link link = link(LineSettings.plain(server.port(scheme), 9600))) {
            link.write(new byte[] {1});
            assertThat(link.read(1, LONG)).containsExactly(1);
            Await.until("the line was opened anew", () -> isReopened(link));
            link.write(new byte[] {2});
            assertThat(link.read(1, LONG)).containsExactly(2);
            assertThat(bench.tap().heard()).containsExactly(1, 2);
        }
    }

    @Test
    void aWriteWhoseFateIsUnknownIsNotSentAgain() throws Exception {
        try (ScriptedServer server = new ScriptedServer((client, number) -> {
                    int value = client.getInputStream().read();
                    requests.add(number + ":" + value);
                    if (number > 1) {
                        client.getOutputStream().write(value);
                    }
                });
                Link link = link(server)) {
            link.write(new byte[] {1});
            assertThat(link.read(1, LONG)).isEmpty();
            assertThat(link.caveat().orElseThrow()).contains("was lost meanwhile");
            link.write(new byte[] {2});
            assertThat(link.read(1, LONG)).containsExactly(2);
            assertThat(requests).containsExactly("1:1", "2:2");
        }
    }

    @Test
    void aServerThatAlwaysHangsUpMayBeAGateway() throws Exception {
        try (ScriptedServer server = new ScriptedServer(
                        (client, number) -> client.getInputStream().read());
                Link link = link(server)) {
            link.write(new byte[] {1});
            assertThat(link.read(1, LONG)).isEmpty();
            assertThat(link.awaitSilence()).isEmpty();
            link.write(new byte[] {1});
            assertThatThrownBy(() -> link.read(1, LONG))
                    .hasMessageContainingAll("lost twice in a row", "write " + server.port("modbus-tcp"));
        }
    }

    @Test
    void aServersWordsAreQuotedSafely() throws Exception {
        byte[] words = "\u001B[2Jserial device is gone\u0007\u009B\r\n".getBytes(StandardCharsets.ISO_8859_1);
        try (ScriptedServer server = new ScriptedServer((client, number) -> {
                    client.getInputStream().read();
                    client.getOutputStream().write(words);
                    client.getInputStream().readAllBytes();
                });
                Link link = link(server)) {
            link.write(new byte[] {1});
            link.read(words.length, LONG);
            link.write(new byte[] {1});
            assertThat(link.caveat()).contains("the device server said \"\\x1B[2Jserial device is gone\\x07\\x9B\"");
        }
    }

    @Test
    void aBoardsOwnLettersAreNoWords() {
        assertThat(ServerText.quote(":0103020AFFF1\r\nABCDEF\r\n".getBytes(StandardCharsets.US_ASCII)))
                .isEmpty();
        assertThat(ServerText.isSurelyTelnet(HEX.parseHex("FF FD 1F 00 01 02"))).isFalse();
    }

    @Test
    void aNameThatDoesNotResolveHasItsMessage() {
        Network unknown = new Network(
                host -> {
                    throw new UnknownHostException(host);
                },
                LONG);
        assertThatThrownBy(() -> ServerWire.open(LineSettings.plain("rfc2217://kiln-box:4001", 9600), unknown))
                .hasMessageContaining("the host in rfc2217://kiln-box:4001 is unknown");
    }

    @Test
    void aNameServerThatNeverAnswersIsGivenUp() {
        CompletableFuture<InetAddress> never = new CompletableFuture<>();
        Network silent = new Network(host -> never.join(), Duration.ofMillis(50));
        assertThatThrownBy(() -> ServerWire.open(LineSettings.plain("modbus-tcp://plc", 9600), silent))
                .hasMessageContaining("no name server answered for the host in modbus-tcp://plc:502");
        never.cancel(false);
    }

    @Test
    void aRefusedConnectionHasItsMessage() throws IOException {
        try (Socket notListening = new Socket()) {
            notListening.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
            assertThatThrownBy(() -> link(LineSettings.plain("tcp://127.0.0.1:" + notListening.getLocalPort(), 9600)))
                    .hasMessageContaining("refused the connection");
        }
    }

    @Test
    void anyBytesGiveAShortPrintableQuoteOrNone() {
        Random random = new Random(2217);
        for (int round = 0; round < 5000; round++) {
            byte[] bytes = mixture(random, "port ", "in use", "\r\n", "\u001B[0m", "\u00FF\u00FB\u0001", "\u00FF");
            assertThat(ServerText.quote(bytes).orElse("")).matches("\\p{Print}{0,205}");
            assertThat(ServerText.isTelnetGreeting(bytes) || !ServerText.isSurelyTelnet(bytes))
                    .isTrue();
        }
    }

    @Test
    void anyNameIsRefusedOrReadsBackTheSame() {
        Random random = new Random(502);
        List<String> pieces = List.of(
                "tcp", "RFC2217", "modbus-tcp", "://", "://", ":", "/", "[::1]", "box", "502", "99999", " ", "\u001B");
        int parsed = 0;
        for (int round = 0; round < 50_000; round++) {
            String name = pieces.get(random.nextInt(3))
                    + String.join(
                            "",
                            random.ints(1 + random.nextInt(4), 0, pieces.size())
                                    .mapToObj(pieces::get)
                                    .toList());
            for (ServerAddress address : ServerAddress.parse(name).stream().toList()) {
                assertThat(ServerAddress.parse(address.toString())).contains(address);
                assertThat(address.toString()).matches("\\p{Graph}+");
                assertThat(address.number()).isBetween(0, 65_535);
                parsed++;
            }
        }
        assertThat(parsed).isGreaterThan(100);
    }

    @Test
    void anyTelnetEndsInAMessage() throws Exception {
        Random random = new Random(854);
        try (ScriptedServer server = new ScriptedServer((client, number) -> {
            client.getOutputStream().write(HEX.parseHex("FF FD 2C"));
            for (int piece = 0; piece < 20; piece++) {
                client.getOutputStream()
                        .write(mixture(
                                random,
                                "\u00FF\u00FA,",
                                "\u00FF\u00FA,e",
                                "\u00FF\u00FA,g",
                                "\u00FF\u00F0",
                                "\u00FF\u00FD",
                                "\u00FF"));
            }
            client.getInputStream().readAllBytes();
        })) {
            for (int round = 0; round < 15; round++) {
                assertThatThrownBy(() -> ServerWire.open(LineSettings.plain(server.port("rfc2217"), 9600), IMPATIENT))
                        .isInstanceOf(LinkException.class)
                        .hasMessageMatching("the device server at \\p{Print}+");
            }
        }
    }

    private static byte[] mixture(Random random, String... pieces) {
        StringBuilder text = new StringBuilder();
        for (int count = random.nextInt(150); count > 0; count--) {
            text.append(
                    random.nextInt(3) == 0
                            ? Character.toString(random.nextInt(256))
                            : pieces[random.nextInt(pieces.length)]);
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Speaks only when spoken to, and confirms each request unless another answer is given for it. */
    private ScriptedServer comPortServer(Map<String, String> otherAnswers) throws IOException {
        return new ScriptedServer((client, number) -> {
            InputStream input = client.getInputStream();
            OutputStream output = client.getOutputStream();
            Set<String> agreed = new HashSet<>();
            while (input.read() == 0xFF) {
                int verb = input.read();
                int option = input.read();
                if (verb != 0xFA) {
                    if (agreed.add(verb + " " + option)) {
                        output.write(new byte[] {-1, (byte) (verb == 0xFB ? 0xFD : 0xFB), (byte) option});
                    }
                    continue;
                }
                String request = "";
                while (!request.endsWith(" FF F0")) {
                    request += " " + HEX.toHexDigits((byte) input.read());
                }
                request = request.substring(1, request.length() - " FF F0".length());
                requests.add(request);
                String same = HEX.toHexDigits((byte) (HEX.parseHex(request)[0] + 100)) + request.substring(2);
                output.write(HEX.parseHex("FF FA 2C " + otherAnswers.getOrDefault(request, same) + " FF F0"));
            }
        });
    }

    private static boolean isReopened(Link link) {
        try {
            link.reconnect();
            return link.isFresh();
        } catch (LinkException failure) {
            throw new AssertionError(failure);
        }
    }

    private static Link link(ScriptedServer server) throws LinkException {
        return link(LineSettings.plain(server.port("tcp"), 9600));
    }

    private static Link link(LineSettings settings) throws LinkException {
        return new Link(Ports.open(settings), settings, Trace.NONE);
    }
}
