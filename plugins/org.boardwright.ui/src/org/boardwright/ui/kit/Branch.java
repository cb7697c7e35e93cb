package org.boardwright.ui.kit;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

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
    public Branch withChildren(List<Branch> others) {
        return new Branch(name, detail, icon, badge, path, offset, length, others);
    }
}
