package org.boardwright.dsl.linking;

import java.util.Optional;
import org.boardwright.model.elements.Block;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/** A block's name where it follows {@code on}, {@code from} or {@code shows}. */
public record Reference(EObject owner, EReference feature, String name, int offset, int length) {
    /** Empty where the name stands for no block of the right kind. */
    public Optional<Block> target() {
        return Optional.ofNullable((Block) owner.eGet(feature));
    }
}
