package org.boardwright.ui.kit;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.boardwright.dsl.source.Problem;
import org.boardwright.dsl.source.Severity;
import org.boardwright.model.SiteHead;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.Device;
import org.boardwright.model.elements.SiteBlock;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.ITextRegion;

/** A row of a {@link BranchTree}, and the place in a file that it stands for. */
public record Branch(
        String name,
        String detail,
        Icons icon,
        Optional<Icons> badge,
        Path path,
        int offset,
        int length,
        List<Branch> children) {
    /** @param problems those of the file */
    public static Branch of(Path file, Block block, List<Problem> problems) {
        ITextRegion place = NodeModelUtils.getNode(block).getTextRegion();
        Optional<Icons> badge = badge(problems.stream()
                .filter(problem -> place.contains(problem.offset()))
                .toList());
        if (block instanceof Device) {
            return new Branch(block.getName(), "device", Icons.DEVICE, badge, file, place.getOffset(), 0, List.of());
        }
        if (block instanceof SiteBlock site) {
            String project = SiteHead.of(site).project();
            return new Branch(block.getName(), project, Icons.SHEET, badge, file, place.getOffset(), 0, List.of());
        }
        Icons icon = block instanceof Board board ? board.isTemplate() ? Icons.TEMPLATE : Icons.BOARD : Icons.BUS;
        String detail = block instanceof Board board
                ? Catalogue.typeOf(board).title() + (board.isTemplate() ? " template" : "")
                : "bus";
        return new Branch(block.getName(), detail, icon, badge, file, place.getOffset(), 0, List.of());
    }

    public static Optional<Icons> badge(List<Problem> problems) {
        return problems.stream().allMatch(problem -> problem.severity() == Severity.NOTE)
                ? Optional.empty()
                : Optional.of(problems.stream().anyMatch(Problem::isError) ? Icons.ERROR_BADGE : Icons.WARNING_BADGE);
    }

    public Branch withChildren(List<Branch> others) {
        return new Branch(name, detail, icon, badge, path, offset, length, others);
    }
}
