package org.boardwright.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.boardwright.dsl.project.Project;
import org.boardwright.model.BoardConfig;
import org.boardwright.model.elements.Channel;
import org.junit.jupiter.api.Test;

class ProjectTest {
    static final Path EXAMPLE = Path.of(System.getProperty("boardwright.root"), "examples/brickworks");

    @Test
    void theExampleHasNoProblem() throws Exception {
        Project project = Project.load(EXAMPLE);
        assertThat(project.problems()).isEmpty();
        assertThat(project.site().orElseThrow().boards())
                .extracting(BoardConfig::name)
                .containsExactly("pumps", "press", "dryer", "door_display", "kiln1", "kiln2");
        assertThat(project.site().orElseThrow().board("KILN2").orElseThrow().address())
                .isEqualTo(130);
        assertThat(project.site()
                        .orElseThrow()
                        .board("KILN2")
                        .orElseThrow()
                        .stated()
                        .all(Channel.class))
                .hasSize(6);
    }
}
