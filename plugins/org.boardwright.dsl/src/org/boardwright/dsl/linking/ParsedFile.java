package org.boardwright.dsl.linking;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.boardwright.dsl.source.Lines;
import org.boardwright.dsl.source.SourceFile;
import org.boardwright.dsl.syntax.Conversions;
import org.boardwright.dsl.syntax.Nodes;
import org.boardwright.dsl.syntax.Parse;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Device;
import org.boardwright.model.elements.SiteFile;
import org.boardwright.model.elements.Statement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.resource.XtextResource;

/** A file of a project with its model. Snapshots share it, so nobody may change the model or the resource. */
public final class ParsedFile {
    private final SourceFile source;
    private final Parse parse;
    private final List<Reference> references = new ArrayList<>();
    private final Supplier<Lines> lines;

    ParsedFile(SourceFile source) {
        this.source = source;
        parse = Parse.of(source);
        lines = Suppliers.memoize(() -> Lines.of(source.text()));
        for (Block block : model().getBlocks()) {
            if (block instanceof Device device) {
                INode node = Nodes.of(device);
                device.setSource(source.text().substring(node.getOffset(), node.getEndOffset()));
            }
            block.eClass().getEAllReferences().forEach(feature -> addReferences(block, feature));
            for (Statement statement : block.getStatements()) {
                Conversions.apply(statement);
                for (EReference feature : statement.eClass().getEAllReferences()) {
                    addReferences(statement, feature);
                }
            }
        }
    }

    public SourceFile source() {
        return source;
    }

    public Path path() {
        return source.path();
    }

    /** A statement that does not parse is left out; a value that cannot be read is unset. */
    public SiteFile model() {
        return parse.model();
    }

    /** Holds {@link #model} and its nodes. The words of a statement that is left out are hidden leaves. */
    public XtextResource resource() {
        return parse.resource();
    }

    /** The text as Xtext reads it unaided, half-typed statements included. Where it has syntax errors it is not linked. */
    public XtextResource literalResource() {
        return parse.literalResource();
    }

    /** Whether the structure is broken. A value that cannot be read does not count. */
    public boolean hasSyntaxErrors() {
        return !parse.mistakes().isEmpty();
    }

    public Parse parse() {
        return parse;
    }

    public List<Reference> references() {
        return Collections.unmodifiableList(references);
    }

    public Lines lines() {
        return lines.get();
    }

    /** Of a repeated {@code on} or {@code from}, which is an error, only the first counts. */
    private void addReferences(EObject owner, EReference feature) {
        for (INode node : feature.isContainment() ? List.<INode>of() : Nodes.all(owner, feature)) {
            if (node.getLength() > 0) {
                references.add(new Reference(owner, feature, Nodes.text(node), node.getOffset(), node.getLength()));
                return;
            }
        }
    }
}
