package org.boardwright.ui.tests.site;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.boardwright.link.Device;
import org.boardwright.link.DeviceServer;
import org.boardwright.link.LineSettings;
import org.boardwright.link.Link;
import org.boardwright.link.Trace;
import org.boardwright.ui.site.engine.Engine;
import org.boardwright.ui.tests.kit.User;
import org.boardwright.ui.tests.kit.Wait;
import org.boardwright.ui.tests.kit.Widgets;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;

/** Servers and adapters, as the workbench shows them. */
class RealLinesTest extends SiteTest {
    private static final long BEAT_NANOS = 16_000_000;
    private static final Executor OWN_THREAD = task -> new Thread(task).start();

    @Test
    void thePortsDialogSaysWhatEachServerIs() throws IOException {
        openSite(PUMPS);
        Shell ports = dialog("ports", "Ports");
        typePort(ports, "rfc2217://box:4001", "A serial device server, set from here");
        typePort(ports, "rfc2217://box", "A server is written rfc2217://HOST:PORT");
        typePort(ports, "modbus-tcp://box", "The IO485 does not speak Modbus");
        ports.close();
    }

    @Test
    void aScanIsHeldToTheBitsThatBoardsTake() throws IOException {
        openSite(PUMPS);
        Shell scan = scanOf(cable.port());
        User.choose(Widgets.labelled(scan, "Type", Combo.class), "IO485");
        User.choose(Widgets.labelled(scan, "Stop bits", Combo.class), "2");
        click(scan, "Scan");
        see(scan, "No such board takes these bits and this framing");
        assertEquals("", cable.heard());
    }

    @Test
    void aServerThatRefusesRfc2217IsNamed() throws IOException {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            CompletableFuture.runAsync(() -> refuseOption(server), OWN_THREAD);
            Shell scan = scanOf("rfc2217://127.0.0.1:" + server.getLocalPort());
            click(scan, "Scan");
            see(scan, "speaks telnet, but refuses RFC 2217");
        }
    }

    @Test
    void aSlowAdapterIsToldOfWhileTheJobGoesOn() throws Exception {
        Path near = scratch.resolve("near");
        Path far = scratch.resolve("far");
        Process socat =
                new ProcessBuilder("socat", "pty,raw,echo=0,link=" + near, "pty,raw,echo=0,link=" + far).start();
        try {
            Wait.until("the pseudo-terminals", () -> Files.exists(near) && Files.exists(far));
            Device adapter = value -> {
                LockSupport.parkNanos(BEAT_NANOS - Math.floorMod(System.nanoTime(), BEAT_NANOS));
                return Device.LOOPBACK.receive(value);
            };
            DeviceServer board = DeviceServer.start(LineSettings.plain(far.toString(), 19_200), adapter);
            AtomicBoolean seen = new AtomicBoolean();
            CompletableFuture<Void> job = CompletableFuture.runAsync(() -> talk(near, seen), OWN_THREAD);
            try (board) {
                Shell advice = shell("Slow Adapter");
                see(advice, "holds each reply back for up to 16 ms", "latency_timer", "Device Manager");
                assertFalse(job.isDone());
                click(advice, "Close");
                seen.set(true);
                job.join();
            } finally {
                seen.set(true);
            }
        } finally {
            socat.destroy();
        }
    }

    /** Opens the port as the workbench's jobs do. */
    private static void talk(Path port, AtomicBoolean enough) {
        LineSettings settings = LineSettings.plain(port.toString(), 19_200);
        assertDoesNotThrow(() -> {
            try (Link link = new Link(Engine.OPENER.open(settings), settings, Trace.NONE)) {
                while (!enough.get()) {
                    link.write(new byte[] {1});
                    link.read(1, Duration.ofSeconds(1));
                }
            }
        });
    }

    private static void typePort(Shell ports, String port, String remark) {
        User.type(Widgets.labelled(ports, "line", Combo.class), port);
        see(ports, remark);
    }

    private Shell scanOf(String port) {
        Shell scan = dialog("scan", "Scan and Import");
        click(scan, "Real ports");
        User.type(Widgets.labelled(scan, "Port", Combo.class), port);
        return scan;
    }

    /** IAC DONT COM-PORT-OPTION. */
    private static void refuseOption(ServerSocket server) {
        try (Socket client = server.accept()) {
            client.getOutputStream().write(new byte[] {-1, -2, 44});
            client.getInputStream().readAllBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
