package org.boardwright.dsl.checks;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.boardwright.dsl.source.ProblemCode;
import org.boardwright.dsl.source.QuickFix;
import org.boardwright.dsl.values.Spelling;
import org.boardwright.model.Configuration;
import org.boardwright.model.elements.Block;
import org.boardwright.model.elements.Board;
import org.boardwright.model.elements.Signal;
import org.boardwright.model.elements.Statement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.validation.Check;

/**
 * A validator for one topic. Its checks of a statement see that statement alone, with every value readable. Its checks
 * of a block run afterwards and see the templates merged; they pass over statements that already have an error.
 */
public abstract class Checks {
    protected final Findings findings;
    protected final Quantities quantities;
    private final List<CheckMethod> methods = new ArrayList<>();

    private record CheckMethod(Class<?> takes, Method method) {}

    protected Checks(Findings findings) {
        this.findings = findings;
        quantities = new Quantities(findings);
        for (Method method : getClass().getDeclaredMethods()) {
            if (method.isAnnotationPresent(Check.class)) {
                method.setAccessible(true);
                methods.add(new CheckMethod(method.getParameterTypes()[0], method));
            }
        }
        methods.sort(Comparator.comparing(each -> each.method.getName()));
    }

    /** Runs each {@link Check} method that takes such an element. Xtext's own dispatch is slower, and swallows exceptions. */
    public final void check(EObject element) {
        for (CheckMethod each : methods) {
            if (each.takes.isInstance(element)) {
                try {
                    each.method.invoke(this, element);
                } catch (ReflectiveOperationException failure) {
                    throw new IllegalStateException("a check failed", failure);
                }
            }
        }
    }

    protected void report(ProblemCode code, Place place, String message, QuickFix... fixes) {
        findings.add(code, place, message, List.of(fixes));
    }

    protected void report(ProblemCode code, Place place, String message, List<QuickFix> fixes) {
        findings.add(code, place, message, fixes);
    }

    protected Configuration merged(Block block) {
        return findings.merged(block).orElseThrow();
    }

    protected <T extends Statement> List<T> sound(Configuration block, Class<T> kind) {
        List<T> sound = new ArrayList<>();
        for (Statement statement : block.statements()) {
            if (kind.isInstance(statement) && findings.isSound(statement)) {
                sound.add(kind.cast(statement));
            }
        }
        return sound;
    }

    /** Whether the block's setting of this kind is certain: stated without an error, or left to its default for good. */
    protected boolean isSettled(Configuration block, Class<? extends Statement> kind) {
        return block.find(kind).map(findings::isSound).orElse(!isTemplate(block));
    }

    /** What a template leaves out, its boards may still add. */
    protected static boolean isTemplate(Configuration block) {
        return block.block() instanceof Board board && board.isTemplate();
    }

    /** Whether the first statement is in a block nearer to the board than the second, and so brought the conflict about. */
    protected static boolean overrides(Configuration block, Statement one, Statement other) {
        List<? extends EObject> lineage = Configuration.lineage(block.block());
        return lineage.indexOf(one.eContainer()) < lineage.indexOf(other.eContainer());
    }

    /** Where to report a conflict: at the user, unless the used statement was changed under it. */
    protected static Place blame(Configuration block, Place user, Statement used) {
        Statement statement = EcoreUtil2.getContainerOfType(user.element(), Statement.class);
        return overrides(block, used, statement) ? Place.of(used) : user;
    }

    /** Reports a statement that needs another value of a setting, with the fix that gives the setting that value. */
    protected void reportNeed(
            ProblemCode code,
            Configuration block,
            Statement user,
            Class<? extends Statement> setting,
            String wanted,
            String message) {
        Optional<? extends Statement> present = block.find(setting);
        Place place = present.map(it -> blame(block, Place.keyword(user), it)).orElse(Place.keyword(user));
        QuickFix fix = present.filter(it -> !overrides(block, user, it))
                .map(it -> Place.of(it).changeTo(wanted))
                .orElseGet(() -> Insertions.before(findings.project().fileOf(user), user, wanted));
        report(code, place, message, fix);
    }

    /** Reports a name that none of the block's signals has. */
    protected void reportUnknownSignal(
            Place place, String name, Configuration block, String kind, List<? extends Signal> candidates) {
        Optional<String> guess = findings.guess(name, candidates.stream().map(Signal::getName));
        report(
                ProblemCode.UNKNOWN_NAME,
                place,
                Spelling.quote(block.block().getName()) + " has no " + kind + " named " + Spelling.quote(name)
                        + Spelling.guessOr(guess, "add it, or name another"),
                place.changeTo(guess));
    }
}
