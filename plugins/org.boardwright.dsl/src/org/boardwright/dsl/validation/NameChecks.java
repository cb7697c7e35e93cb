package org.boardwright.dsl.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.boardwright.dsl.checks.Findings;
import org.boardwright.dsl.checks.Place;
import org.boardwright.dsl.linking.LinkedFiles;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.linking.Reference;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.source.QuickFix;
import org.boardwright.dsl.syntax.Nodes;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.Names;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.BoardsPackage;
import org.boardwright.model.elements.Bus;
import org.boardwright.model.elements.Device;
import org.boardwright.model.elements.DeviceUse;
import org.boardwright.model.elements.SiteBlock;
import org.boardwright.model.elements.Statement;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;

/** The project's namespace: the blocks' names, and those after {@code on}, {@code from} and {@code shows}. */
final class NameChecks {
    private final Findings findings;
    private final LinkedFiles project;
    private final Predicate<String> mayBeLost;
    private final Set<Block> meantAsTemplates = new HashSet<>();

    NameChecks(Findings findings, Predicate<String> mayBeLost) {
        this.findings = findings;
        this.mayBeLost = mayBeLost;
        project = findings.project();
        for (ParsedFile file : project.files()) {
            for (Reference reference : file.references()) {
                if (reference.feature() == BoardsPackage.Literals.BOARD__PARENT) {
                    project.block(reference.name())
                            .filter(block -> lacksTemplateWord(block, reference))
                            .ifPresent(meantAsTemplates::add);
                }
            }
        }
    }

    void check(ParsedFile file) {
        for (Block block : file.model().getBlocks()) {
            Block first = project.firstNamedLike(block);
            if (first != block && block instanceof SiteBlock) {
                findings.add(
                        ProblemCode.REPEATED_STATEMENT,
                        Place.name(block),
                        "the site is already stated in " + findings.whereIs(first, block)
                                + "; a project has one, so merge the two",
                        List.of());
            } else if (first != block) {
                String letterCase = first.getName().equals(block.getName()) ? "" : " (letter case does not count)";
                findings.add(
                        ProblemCode.REPEATED_NAME,
                        Place.name(block),
                        "the name " + Spelling.quote(block.getName()) + " is taken by " + kindOf(first) + " in "
                                + findings.whereIs(first, block) + letterCase + "; rename one of them",
                        List.of());
            }
            if (block instanceof Board board) {
                checkHeading(board);
            }
            checkOnce(block, BoardsPackage.Literals.TAGGED__TAG, "tag");
            checkOnce(block, BoardsPackage.Literals.TAGGED__DESCRIPTION, "description");
        }
        file.references().forEach(this::check);
    }

    private void checkHeading(Board board) {
        List<INode> buses = checkOnce(board, BoardsPackage.Literals.BOARD__BUS, "on");
        checkOnce(board, BoardsPackage.Literals.BOARD__PARENT, "from");
        if (board.isTemplate() && !buses.isEmpty()) {
            findings.add(
                    ProblemCode.MISPLACED_OPTION,
                    Place.of(board, buses.get(0)),
                    "a template is on no bus; put 'on' after the name of each board that uses it",
                    List.of());
        } else if (meantAsTemplates.contains(board)) {
            findings.markIncomplete(board);
            findings.add(
                    ProblemCode.WRONG_KIND,
                    Place.name(board),
                    Spelling.quote(board.getName())
                            + " is on no bus, and other boards use it as a template; put 'template' before it",
                    List.of(QuickFix.of("Add 'template'", Nodes.of(board).getOffset(), 0, "template ")));
        } else if (!board.isTemplate() && buses.isEmpty()) {
            Place place = Place.name(board);
            findings.add(
                    ProblemCode.MISSING_SETTING,
                    place,
                    Spelling.quote(board.getName()) + " is on no bus; add 'on' and the bus's name",
                    List.of());
        }
    }

    private List<INode> checkOnce(Block board, EStructuralFeature feature, String keyword) {
        List<INode> nodes = Nodes.all(board, feature);
        if (nodes.size() > 1) {
            findings.add(
                    ProblemCode.REPEATED_OPTION,
                    Place.of(board, nodes.get(1)),
                    "'" + keyword + "' is given twice; keep one",
                    List.of());
            findings.markIncomplete(board);
        }
        return nodes;
    }

    private void check(Reference reference) {
        if (reference.target().filter(target -> fits(reference, target)).isPresent()) {
            return;
        }
        boolean isParent = reference.feature() == BoardsPackage.Literals.BOARD__PARENT;
        if (isParent) {
            findings.markIncomplete((Board) reference.owner());
        }
        String wanted = isParent
                ? Catalogue.typeOf((Board) reference.owner()).keyword() + " template"
                : reference.feature() == BoardsPackage.Literals.BOARD__BUS
                        ? "bus"
                        : reference.owner() instanceof DeviceUse ? "device" : "board";
        Place place = Place.of(reference);
        Optional<Block> named =
                reference.target().or(() -> project.block(reference.name())).or(() -> project.device(reference.name()));
        if (isParent && named.filter(meantAsTemplates::contains).isPresent()) {
            return;
        }
        if (named.isPresent()) {
            findings.add(
                    ProblemCode.WRONG_KIND,
                    place,
                    Spelling.quote(reference.name()) + " is " + kindOf(named.get()) + "; name " + withArticle(wanted)
                            + " here",
                    List.of());
        } else if (!mayBeLost.test(Names.fold(reference.name()))) {
            Optional<String> guess = findings.guess(
                    reference.name(),
                    project.files().stream()
                            .flatMap(file -> file.model().getBlocks().stream())
                            .filter(block -> fits(reference, block))
                            .map(Block::getName));
            findings.add(
                    ProblemCode.UNKNOWN_NAME,
                    place,
                    "there is no " + wanted + " named " + Spelling.quote(reference.name())
                            + Spelling.guessOr(
                                    guess,
                                    reference.owner() instanceof DeviceUse
                                            ? "describe it in one of the project's files, or copy it from the library with 'boardwright device add'"
                                            : "declare it in one of the project's files"),
                    place.changeTo(guess));
        }
    }

    private static boolean lacksTemplateWord(Block block, Reference from) {
        return block instanceof Board board
                && !board.isTemplate()
                && board.eClass() == from.owner().eClass()
                && Nodes.all(board, BoardsPackage.Literals.BOARD__BUS).isEmpty();
    }

    private static boolean fits(Reference reference, Block target) {
        if (reference.feature() == BoardsPackage.Literals.BOARD__BUS) {
            return target instanceof Bus;
        }
        if (reference.owner() instanceof DeviceUse) {
            return target instanceof Device;
        }
        return target instanceof Board board
                && (reference.owner() instanceof Statement
                        ? !board.isTemplate()
                        : board.isTemplate()
                                && board.eClass() == reference.owner().eClass());
    }

    private static String kindOf(Block block) {
        return withArticle(
                block instanceof Board board
                        ? Catalogue.typeOf(board).keyword() + (board.isTemplate() ? " template" : " board")
                        : Catalogue.keywordOf(block));
    }

    private static String withArticle(String kind) {
        return (kind.startsWith("i") ? "an " : "a ") + kind;
    }
}
