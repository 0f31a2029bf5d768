package dev.scalaapi.runtime.internal.json.lenient;

import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.shape.EnumShape;
import dev.scalaapi.runtime.internal.shape.JsonKind;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.ObjectShape.Member;
import dev.scalaapi.runtime.internal.shape.Shape;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;

/** What speaks for and against an object that needs repairs being of its declared type. */
final class Evidence {
    static final String IS_AN_ERROR = "looks like the report of an error";

    /** The required properties that would be made up. */
    private int missing;

    private int declared;
    private int undeclared;

    /** The declared properties whose values may be of their types. */
    private int fitting;

    /** Those of them that an error is unlikely to have. */
    private int telling;

    /** Some errors have an id or a name, so those tell less. */
    private boolean isIdentified;

    /** A required property with one possible value mostly names the type. */
    private boolean namesOtherType;

    private boolean hasDeclaredSign;
    private boolean hasUndeclaredSign;

    /** {@code isLeftOut} tells the declared properties that turned out to be unreadable. */
    Evidence(ObjectShape object, Map<String, JValue> members, Predicate<Member> isLeftOut) {
        for (Member member : object.members()) {
            missing += isNeeded(member) && Trees.isNull(members.getOrDefault(member.name(), SentValue.NOTHING)) ? 1 : 0;
        }
        members.forEach((name, value) -> {
            Member member = object.member(name);
            // Where nothing is required, the entries of a map are as good as properties.
            declared += member != null || (missing == 0 && object.additional() != null) ? 1 : 0;
            undeclared += member == null ? 1 : 0;
            if (member != null && mayHold(member, value) && !isLeftOut.test(member)) {
                countFitting(member, value);
            } else {
                hasUndeclaredSign |= ErrorSigns.isSign(name, value);
            }
        });
    }

    private static boolean isNeeded(Member member) {
        return !member.isOptional() && member.nullValue() == null;
    }

    /** Whether the model requires its tag or what the rival does not have, and the object has no such property at all. */
    static boolean lacksAllThatDiffers(
            ObjectShape model, ObjectShape rival, @Nullable String discriminator, Map<String, JValue> members) {
        List<Member> differing = model.members().stream()
                .filter(member -> !rival.declares(member.name())
                        || (member.name().equals(discriminator) && !members.containsKey(discriminator)))
                .toList();
        return differing.stream().anyMatch(Evidence::isNeeded)
                && differing.stream().noneMatch(member -> members.containsKey(member.name()));
    }

    private static boolean mayHold(Member member, JValue value) {
        Shape shape = member.shape().core();
        if (Trees.isNull(value)) {
            return !member.isOptional() && !(shape instanceof ObjectShape);
        }
        JsonKind kind = Trees.kindOf(value);
        boolean mayConvert = kind != JsonKind.OBJECT && kind != JsonKind.ARRAY && !shape.accepts(JsonKind.OBJECT);
        return shape.accepts(kind) || mayConvert || shape instanceof Shape.FreeForm || shape instanceof Shape.ListOf;
    }

    private void countFitting(Member member, JValue value) {
        String name = member.name();
        fitting++;
        namesOtherType |= !member.isOptional()
                && member.shape().core() instanceof EnumShape only
                && only.constants().size() == 1
                && !SentValue.isBlank(value)
                && !only.lists(Trees.textOf(value));
        if (ErrorSigns.isSign(name, value)) {
            hasDeclaredSign = true;
        } else if (name.equals("id") || name.equals("name")) {
            isIdentified |= !SentValue.isBlank(value);
        } else if (member.shape().core() instanceof EnumShape choice && choice.lists(Trees.textOf(value))) {
            telling++;
        } else if (!ErrorSigns.isUsual(name) && !SentValue.isBlank(value)) {
            telling++;
        }
    }

    /** Why the object is of another type, as the end of a sentence; null if nothing says so. */
    @Nullable
    String objection(boolean isAnswer) {
        if (declared == 0) {
            return "has none of the properties of its type";
        } else if (isAnswer && namesOtherType && missing > 0) {
            return "says that it is of another type";
        }
        // An old spec lacks properties, and an old service does. Much of both at once is another type.
        boolean isMostlyOther = missing > 1 && undeclared > 1 && (long) missing * undeclared > (long) fitting * fitting;
        return (missing > 0 && fitting == 0) || (isAnswer && isMostlyOther) ? "has too little of its type" : null;
    }

    /** {@code isAnswer} if no object around this one has shown that the whole is no error. */
    boolean showsError(boolean isAnswer) {
        boolean hasNothingElse = isAnswer && telling == 0 && !isIdentified;
        if (missing == 0) {
            return hasUndeclaredSign && hasNothingElse;
        }
        return hasUndeclaredSign ? telling < missing : hasDeclaredSign && hasNothingElse;
    }

    /** The same for an object that no branch of a union fits. One with a new tag may well carry a message. */
    static boolean showsError(Map<String, JValue> members, @Nullable String discriminator) {
        if (discriminator == null || !members.containsKey(discriminator)) {
            return ErrorSigns.anyIn(members);
        }
        return members.keySet().stream().allMatch(name -> name.equals(discriminator) || ErrorSigns.isUsual(name))
                && members.entrySet().stream().anyMatch(each -> ErrorSigns.saysFailure(each.getKey(), each.getValue()));
    }
}
