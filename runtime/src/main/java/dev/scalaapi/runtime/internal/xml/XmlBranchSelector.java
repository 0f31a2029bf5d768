package dev.scalaapi.runtime.internal.xml;

import dev.scalaapi.runtime.internal.json.io.JsonInput;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.shape.BranchRank;
import dev.scalaapi.runtime.internal.shape.JsonKind;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.UnionShape;
import dev.scalaapi.runtime.internal.shape.UnionShape.UnionBranch;
import dev.scalaapi.runtime.internal.xml.XmlLayout.Kind;
import dev.scalaapi.runtime.internal.xml.XmlNode.Attribute;
import dev.scalaapi.runtime.internal.xml.XmlNode.Element;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.json4s.JObject;
import org.json4s.JString;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;

/**
 * Reads a union. The names of its elements, its discriminator and then a trial of each branch narrow it down. If one
 * branch is left, the codec is told, since JSON has no place for the name that chose it; else the codec chooses.
 */
final class XmlBranchSelector {
    /** Any text is a string, so what is not one comes first. */
    private static final Comparator<Branch> MOST_SPECIFIC = Comparator.comparing(Branch::takesAnyText)
            .thenComparing(branch -> branch.shape().rank());

    private final ValueReader reader;
    private final ReadingLog log;

    /** Gives null if the value is absent. */
    interface ValueReader {
        @Nullable
        JValue read(XmlLayout layout, Shape shape, UnreadNodes from, boolean isRequired);
    }

    private record Branch(int index, UnionBranch choice, XmlLayout layout) {
        Shape shape() {
            return choice.held();
        }

        boolean takesAnyText() {
            return shape().accepts(JsonKind.STRING) && shape().rank().compareTo(BranchRank.PLAIN) >= 0;
        }
    }

    private record Attempt(Branch branch, UnreadNodes rest, ReadingLog.Trial trial) {}

    XmlBranchSelector(ValueReader reader, ReadingLog log) {
        this.log = log;
        this.reader = reader;
    }

    /** Null if no branch is there. */
    @Nullable
    JValue read(XmlLayout layout, UnionShape union, UnreadNodes from) {
        List<Branch> present = new ArrayList<>();
        for (int i = 0; i < layout.branches().size(); i++) {
            XmlLayout branch = layout.branchAt(i);
            if ((branch.kind != Kind.ELEMENT && branch.kind != Kind.ATTRIBUTE) || from.has(branch)) {
                present.add(new Branch(i, union.branches().get(i), branch));
            }
        }
        return present.isEmpty() ? null : log.inUnion(() -> readByTag(union, present, from));
    }

    private @Nullable JValue readByTag(UnionShape union, List<Branch> present, UnreadNodes from) {
        String name = union.discriminator();
        if (name == null) {
            return readBest(present, from);
        }
        String tag = peekTag(present, name, from);
        List<UnionBranch> candidates =
                union.forTags(property -> property.equals(name) ? tag : peekTag(present, property, from));
        List<Branch> left = new ArrayList<>(present);
        boolean isTagged = tag != null;
        left.removeIf(branch -> (isTagged || branch.shape().accepts(JsonKind.OBJECT))
                && candidates.stream()
                        .noneMatch(
                                choice -> choice.type().equals(branch.choice().type())));
        if (!left.isEmpty()) {
            return readBest(left, from);
        }
        // The codec refuses an unlisted value, or keeps it.
        Branch first = present.get(0);
        Shape shape = first.choice().wrapped() ? Shape.FreeForm.OBJECT : first.shape();
        JValue json = log.withoutChoices(() -> reader.read(first.layout(), shape, from, true));
        if (json instanceof JObject object && tag != null) {
            Map<String, JValue> members = Trees.members(object);
            members.remove("@" + name);
            members.put(name, new JString(tag));
            json = Trees.object(members);
        }
        log.count(false);
        return leftToCodec(json);
    }

    private static @Nullable String peekTag(List<Branch> present, String name, UnreadNodes from) {
        String tag = null;
        for (int i = 0; i < present.size() && tag == null; i++) {
            XmlLayout branch = present.get(i).layout();
            UnreadNodes content = from.copy();
            while (branch.held != null && content.take(branch) instanceof Element wrapper) {
                branch = branch.held;
                content = UnreadNodes.in(wrapper);
            }
            boolean isOpen = branch.kind != Kind.ELEMENT;
            tag = takeTag(
                    branch,
                    name,
                    !isOpen && content.take(branch) instanceof Element own ? UnreadNodes.in(own) : content);
        }
        return tag;
    }

    /** The text of the discriminator among the nodes of a branch. */
    static @Nullable String takeTag(XmlLayout branch, String name, UnreadNodes content) {
        XmlNode node = content.take(branch.member(name));
        if (node == null && branch.tagName != null) {
            node = content.take(
                    each -> each instanceof Attribute own && own.name().local().equals(name));
        }
        if (node instanceof Element element) {
            return Objects.toString(UnreadNodes.in(element).takeText(), "").trim();
        }
        return node instanceof Attribute attribute ? attribute.value() : null;
    }

    private @Nullable JValue readBest(List<Branch> branches, UnreadNodes from) {
        if (branches.size() == 1) {
            return readAs(branches.get(0), from);
        }
        List<Attempt> attempts = new ArrayList<>();
        for (Branch branch : branches.stream().sorted(MOST_SPECIFIC).toList()) {
            UnreadNodes rest = from.copy();
            ReadingLog.Trial trial = log.trial(() -> reader.read(branch.layout(), branch.shape(), rest, true));
            if (trial.json() != null) {
                attempts.add(new Attempt(branch, rest, trial));
            }
        }
        attempts.sort(
                Comparator.<Attempt, Boolean>comparing(each -> each.trial().misfits() > 0)
                        .thenComparingLong(each -> -each.trial().fits())
                        .thenComparingLong(each -> each.trial().misfits()));
        if (attempts.isEmpty()) {
            return null;
        }
        Attempt best = attempts.get(0);
        List<Attempt> rivals = attempts.stream()
                .skip(1)
                .filter(each -> each.trial().misfits() == 0 && isRival(each, best))
                .toList();
        if (rivals.isEmpty() && !log.isInTrial()) {
            return readAs(best.branch(), from);
        }
        from.adopt(best.rest());
        log.count(best.trial());
        JValue json = best.trial().json();
        for (Attempt rival : rivals) {
            if (json instanceof JObject object && rival.trial().json() instanceof JObject other) {
                Map<String, JValue> members = Trees.members(object);
                Trees.members(other).forEach((key, member) -> {
                    if (members.putIfAbsent(key, member) == null) {
                        log.countAddedByRival(member);
                    }
                });
                json = Trees.object(members);
                from.adopt(rival.rest());
            }
        }
        return leftToCodec(json);
    }

    /** Whether constraints may decide for the other branch, or the codec may keep the properties of both. */
    private static boolean isRival(Attempt other, Attempt best) {
        return other.trial().fits() == best.trial().fits()
                || (other.trial().json() instanceof JObject more
                        && best.trial().json() instanceof JObject some
                        && !Trees.members(some)
                                .keySet()
                                .containsAll(Trees.members(more).keySet()));
    }

    private @Nullable JValue readAs(Branch branch, UnreadNodes from) {
        ReadingLog.Mark before = log.mark();
        log.choices.add(branch.index());
        JValue json = reader.read(branch.layout(), branch.shape(), from, true);
        if (isNothing(json)) {
            log.rollBack(before);
        }
        return json;
    }

    private @Nullable JValue leftToCodec(@Nullable JValue json) {
        if (!isNothing(json)) {
            log.choices.add(JsonInput.OPEN_CHOICE);
        }
        return json;
    }

    /** A null is mostly taken before it reaches the union, so it has no entry. */
    private static boolean isNothing(@Nullable JValue json) {
        return json == null || Trees.kindOf(json) == JsonKind.NULL;
    }
}
