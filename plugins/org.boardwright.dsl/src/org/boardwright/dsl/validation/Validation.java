package org.boardwright.dsl.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.boardwright.dsl.checks.Checks;
import org.boardwright.dsl.checks.Findings;
import org.boardwright.dsl.checks.Place;
import org.boardwright.dsl.checks.SpecChecks;
import org.boardwright.dsl.checks.device.DeviceRules;
import org.boardwright.dsl.linking.LinkedFiles;
import org.boardwright.dsl.linking.ParsedFile;
import org.boardwright.dsl.source.Problem;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.model.BoardType;
import org.boardwright.model.boards.Catalogue;
import org.boardwright.model.device.DescribedType;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.Bus;
import org.boardwright.model.elements.Device;
import org.boardwright.model.elements.Statement;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/**
 * Finds a project's problems in stages: syntax, names and templates, single statements, whole blocks. Each stage
 * passes over what an earlier one found fault with, so that one mistake gives one problem.
 */
public final class Validation {
    private final Findings findings;
    private final List<Checks> shared;
    private final Checks addresses;
    private final List<Checks> busChecks;
    private final DeviceRules deviceRules;
    private final List<Checks> deviceChecks;
    private final Map<BoardType, List<Checks>> boardChecks = new LinkedHashMap<>();

    private Validation(LinkedFiles project) {
        findings = new Findings(project);
        shared = List.of(new RepeatChecks(findings), new SpecChecks(findings));
        addresses = new AddressChecks(findings);
        deviceRules = new DeviceRules(findings);
        deviceChecks =
                Stream.concat(shared.stream(), deviceRules.ofDevices().stream()).toList();
        busChecks = List.of(
                shared.get(0),
                shared.get(1),
                new PortChecks(findings),
                new LineChecks(findings),
                new BusChecks(findings));
    }

    /** While a file could not be read, no name is called unknown: it may be declared there. */
    public static List<Problem> of(LinkedFiles project, boolean allFilesRead) {
        return new Validation(project).run(project, allFilesRead);
    }

    private List<Problem> run(LinkedFiles project, boolean allFilesRead) {
        project.files().forEach(this::collectSyntaxErrors);
        List<ParsedFile> broken =
                project.files().stream().filter(ParsedFile::hasSyntaxErrors).toList();
        NameChecks names = new NameChecks(
                findings,
                name -> !allFilesRead
                        || broken.stream()
                                .anyMatch(file -> file.parse().mayHaveLost().test(name)));
        project.files().forEach(names::check);

        // Boards are held only to the points that have passed, so devices go first.
        List<Block> blocks = new ArrayList<>(project.blocks());
        blocks.sort(Comparator.comparing(block -> !(block instanceof Device)));
        TemplateChecks templates = new TemplateChecks(findings);
        for (Block block : blocks) {
            if (block instanceof Board board) {
                templates.check(board);
            } else if (block instanceof Device device) {
                deviceRules.screen(device);
            }
        }
        blocks.forEach(this::checkStatements);
        findings.endOfStatementChecks();
        for (Block block : blocks) {
            for (Checks checks : checksFor(block)) {
                if (!findings.isIncomplete(block) && !templates.isBuiltOn(block)) {
                    checks.check(block);
                }
            }
        }
        TagChecks.check(blocks, findings);
        return findings.problems();
    }

    private void collectSyntaxErrors(ParsedFile file) {
        file.parse().mistakes().forEach(mistake -> findings.add(file, mistake));
        CodePageCheck.note(file.source()).ifPresent(mistake -> findings.add(file, mistake));
        file.parse().damagedBlocks().stream()
                .mapToObj(file.model().getBlocks()::get)
                .forEach(findings::markIncomplete);
        for (INode node : file.resource().getParseResult().getSyntaxErrors()) {
            SyntaxErrorMessage error = node.getSyntaxErrorMessage();
            ProblemCode code = ProblemCode.valueOf(error.getIssueCode());
            // The statement's own check reports an unknown unit, because it knows the right ones.
            if (code != ProblemCode.WRONG_UNIT) {
                Place place = Place.of(NodeModelUtils.findActualSemanticObjectFor(node), node);
                findings.add(
                        code,
                        place,
                        error.getMessage(),
                        Stream.of(error.getIssueData()).map(place::changeTo).toList());
            }
        }
    }

    private void checkStatements(Block block) {
        List<Checks> all = checksFor(block);
        for (Statement statement : block.getStatements()) {
            if (findings.isSound(statement)) {
                for (Checks checks : all) {
                    checks.check(statement);
                }
            }
        }
    }

    private List<Checks> checksFor(Block block) {
        if (block instanceof Board board) {
            return boardChecks.computeIfAbsent(Catalogue.familyOf(board), this::create);
        }
        return block instanceof Bus ? busChecks : block instanceof Device ? deviceChecks : shared;
    }

    private List<Checks> create(BoardType type) {
        List<Checks> all = new ArrayList<>(shared);
        all.add(addresses);
        all.addAll(type instanceof DescribedType ? List.of(deviceRules.ofBoards()) : FamilyChecks.of(type, findings));
        all.add(new OutputChecks(findings));
        return all;
    }
}
