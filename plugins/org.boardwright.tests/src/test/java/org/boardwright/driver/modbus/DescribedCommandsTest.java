package org.boardwright.driver.modbus;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.boardwright.cli.Cli;
import org.boardwright.core.driver.Simulator;
import org.boardwright.driver.Rig;
import org.boardwright.link.Device;
import org.boardwright.link.MemoryWire;
import org.boardwright.testkit.Plant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands, with a described device and an iPi on one line. */
class DescribedCommandsTest {
    private static final String FILE = Kiln.file("set band 12.5 °C").replace("baud 19200 }", "baud 9600 }")
            + "ipi y on b { address 12 output o80 lamp on }\n";

    @TempDir
    Path folder;

    private final PlainSlave slave = Kiln.slave().holding(65, 2);
    private final PlainSlave stranger = new PlainSlave();
    private Cli cli;

    @BeforeEach
    void wire() throws IOException {
        Files.writeString(folder.resolve("site.boards"), FILE);
        stranger.address = 13;
        Device line =
                Device.shared(List.of(slave.device(), stranger.device(), Rig.simulator(FILE, Simulator.Start.FRESH)));
        cli = Cli.in(folder).ports(settings -> new MemoryWire(line));
    }

    private Cli.Result run(String words) {
        return cli.run(words.split(" "));
    }

    @Test
    void theExampleIsCommissioned() {
        Cli.Result result = Cli.in(Cli.EXAMPLE.resolveSibling("glazing"))
                .run("download", "--simulate", "--yes", "--format", "json");

        JsonObject room = result.json().getAsJsonArray("boards").get(2).getAsJsonObject();
        assertThat(result.status()).isZero();
        assertThat(room.toString()).contains("\"type\":\"modbus\",\"device\":\"probe8\"", "\"key\":\"correction[2]\"");
    }

    @Test
    void aDownloadEndsWithTheOutputsThatStillWait() {
        assertThat(run("download --yes").out()).containsSubsequence("What to do next", "add --outputs");
        assertThat(run("download --yes --outputs").out()).doesNotContain("add --outputs");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " --simulate"})
    void bothKindsShareABus(String option) {
        Cli.Result download = run("download --yes --outputs" + option);

        assertThat(download.status()).as(download.out() + download.err()).isZero();
        assertThat(download.out())
                .containsSubsequence("Before writing", "band", "After writing", "lamp")
                .contains("Wrote 2 settings");
        assertThat(run("monitor --count 1 --format csv" + option).out()).contains(",x,run,off,", ",y,lamp,on,");
        assertThat(run("diagnose" + option).out())
                .contains("kiln at address 11 answered 10 of 10", "iPi at address 12 answered 10 of 10");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "port \"modbus-tcp://127.0.0.1\"",
                "port \"COM1\" baud 9600 framing ascii data_bits 7 parity even"
            })
    void everyFramingIsSimulated(String bus) throws IOException {
        Files.writeString(
                folder.resolve("site.boards"),
                Kiln.file("set band 1 °C").replace("port \"COM1\" line rs485 baud 19200", bus));

        assertThat(run("download --yes --simulate").out()).contains("no difference seen", "Wrote 1 setting");
    }

    @Test
    void aScanFindsAnySlaveAndNamesThoseThatItKnows() {
        Cli.Result all = run("scan --port COM1 --type modbus --baud 9600 --parity none --address 10-14");
        Cli.Result ipis = run("scan --port COM1 --type ipi --baud 9600 --parity none --address 10-14");

        assertThat(all.err())
                .contains("Found kiln at address 11", "Found iPi at address 12", "Found Modbus device at address 13");
        assertThat(all.out()).contains("device kiln");
        assertThat(ipis.err())
                .containsOnlyOnce("Found ")
                .contains("Found iPi at address 12", "a scan for the type modbus lists it");
        assertThat(slave.writes()).isEmpty();
        assertThat(stranger.writes()).isEmpty();
    }

    @Test
    void anImportTakesTheProjectsDescriptionOrBringsTheLibrarys() {
        slave.holding(16, 305);
        stranger.holding(9, 0xFFE2);

        String own = run("import --port COM2 --type modbus --device kiln --address 11")
                .out();
        String library = run("import --port COM2 --type modbus --device r4dcb08 --address 13")
                .out();
        String fitted = run("import --port COM1 --device r4dcb08 --address 13 --project .")
                .out();

        assertThat(own)
                .contains("set band 30.5 °C")
                .isEqualTo(run("import --port COM2 --type modbus --baud 9600 --parity none --address 11")
                        .out());
        assertThat(Plant.site(FILE + own).boards()).hasSize(3);
        assertThat(library).contains("set correction[2] -3 °C");
        assertThat(Plant.site(library).boards()).hasSize(1);
        assertThat(Plant.site(FILE + fitted).buses()).hasSize(1);
        assertThat(run("import --port COM1 --device kiln --address 11 --project .")
                        .out())
                .contains("modbus kiln_11 on b")
                .doesNotContain("device kiln {");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --type modbus --address 13 --baud 9600   | --device is missing
            --type modbus --device oven --address 13 | choose from kiln, delta_dtb
            --type ipi --device kiln --address 13    | write --type modbus
            --device kiln --address 13               | this is no kiln
            """)
    void anImportNeedsTheRightDescription(String options, String message) {
        Cli.Result result = run("import --port COM1 " + options);

        assertThat(result.err()).contains(message);
        assertThat(result.out()).isEmpty();
    }

    @Test
    void aBackupRestoresByItsOwnDescriptionBesideTheProjects() throws IOException {
        slave.holding(16, 77);
        String backup = run("download --yes --board x --format json")
                .json()
                .getAsJsonArray("boards")
                .get(0)
                .getAsJsonObject()
                .get("backup")
                .getAsString();
        Files.writeString(folder.resolve("site.boards"), FILE.replace("band holding 16", "band holding 15"));

        Cli.Result restored = cli.run("download", backup, "--yes");

        assertThat(restored.status()).as(restored.err()).isZero();
        assertThat(slave.cells).containsEntry(16, 77).doesNotContainKey(15);
    }

    @Test
    void aTunedSetPointIsAdoptedOverItsTemplate() throws IOException {
        String template = Kiln.DEVICE.replace("setpoint", "SetPoint")
                + "bus b { port \"COM1\" baud 9600 }\ntemplate modbus t { device kiln set setpoint 900 °C }\n";
        Files.writeString(folder.resolve("site.boards"), template + "modbus x on b from t {\n    address 11\n}\n");
        slave.holding(32, 915);

        Cli.Result result = run("adopt --board x");

        assertThat(result.status()).as(result.out() + result.err()).isZero();
        assertThat(Files.readString(folder.resolve("site.boards")))
                .startsWith(template)
                .containsIgnoringCase("set setpoint 915 °C");
        assertThat(run("plan").status()).isZero();
    }
}
