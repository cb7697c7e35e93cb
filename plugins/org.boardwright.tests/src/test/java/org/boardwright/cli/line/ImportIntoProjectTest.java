package org.boardwright.cli.line;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.boardwright.cli.Cli;
import org.boardwright.core.driver.Simulator;
import org.boardwright.link.MemoryWire;
import org.boardwright.testkit.Plant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportIntoProjectTest {
    private static final String BUS = "bus water { port \"COM3\" line rs485 baud 9600 }\n";

    @TempDir
    Path folder;

    private Cli.Result importInto(String project, String... more) throws IOException {
        Files.writeString(folder.resolve("site.boards"), project);
        Plant plant = new Plant(Plant.site(BUS + "io485 found on water { address 7 }"), Simulator.Start.COMMISSIONED);
        String words = "import --project . --type io485 --port COM3 --baud 9600 --address 7 " + String.join(" ", more);
        return Cli.in(folder)
                .ports(settings -> new MemoryWire(plant.at("COM3")))
                .run(words.split(" "));
    }

    @Test
    void theBoardJoinsTheBusThatHasItsPortOnThisMachine() throws IOException {
        String project = BUS.replace("COM3", "COM9") + "io485 pumps on water { address 1 }\n";
        Files.writeString(Files.createDirectory(folder.resolve(".boardwright")).resolve("ports.local"), "water=COM3\n");

        Cli.Result result = importInto(project, "--board", "mixer");

        assertThat(result.err()).isEmpty();
        assertThat(Plant.site(project + result.out()).boards())
                .extracting(board -> board.name() + " " + board.bus().name() + " " + board.address())
                .containsExactly("pumps water 1", "mixer water 7");
    }

    @Test
    void anotherSpeedAndATakenAddressAreWarnedOf() throws IOException {
        Cli.Result result = importInto(BUS.replace("9600", "19200") + "io485 pumps on water { address 7 }\n");

        assertThat(result.status()).isZero();
        assertThat(result.err()).contains("but the bus water has 19200").containsPattern("Warning: .*ddress 7");
    }

    @Test
    void aTakenNameIsRefused() throws IOException {
        Cli.Result result = importInto(BUS + "io485 pumps on water { address 1 }\n", "--board", "PUMPS");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("The name PUMPS is taken");
        assertThat(result.out()).isEmpty();
    }
}
