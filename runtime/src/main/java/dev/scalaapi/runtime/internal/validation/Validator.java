package dev.scalaapi.runtime.internal.validation;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.Violation;
import dev.scalaapi.runtime.internal.json.collections.MapKeys;
import dev.scalaapi.runtime.internal.json.collections.PlacedCodec;
import dev.scalaapi.runtime.internal.json.io.CodecLookup;
import dev.scalaapi.runtime.internal.json.io.SharedWork;
import dev.scalaapi.runtime.internal.shape.Casts;
import dev.scalaapi.runtime.internal.shape.Check;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.shape.EnumShape;
import dev.scalaapi.runtime.internal.shape.LengthCheck;
import dev.scalaapi.runtime.internal.shape.ModelShape;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.ObjectShape.Member;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.UnionShape;
import dev.scalaapi.runtime.internal.shape.UnionShape.UnionBranch;
import dev.scalaapi.runtime.internal.text.JsonPaths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import scala.Product;
import scala.Some;

/** Walks a value beside its shape, and gathers the constraints that it breaks. */
public final class Validator implements Shape.Visitor<Object, Void> {
    private final CodecLookup codecs;
    private final Direction direction;
    private final int mostListed;
    private final List<Violation> violations = new ArrayList<>();
    private final List<Object> steps = new ArrayList<>();

    /** Set while a value is checked against a second pattern that its key matches. */
    private boolean isInFurtherPattern;

    /** The walk that this one is a part of, if any. */
    private @Nullable Validator outer;

    private byte @Nullable [] sent;
    private boolean isMergePatch;
    private boolean onlyChoosesBranch;
    private boolean skipsSchemas;

    // Only the outermost walk has these, from its first SchemaCheck on.
    private @Nullable SchemaSession schemas;
    private boolean brokeSchema;

    /** All that the outcome of a walk depends on, besides the value. */
    private record Task(
            Shape held,
            Shape checked,
            Direction direction,
            int mostListed,
            boolean isInFurtherPattern,
            boolean skipsSchemas) {}

    /** Rules judge the JSON form of a value, which takes its codec where no shorter way is known. */
    public Validator(CodecLookup codecs, Direction direction, int mostListed) {
        this.codecs = codecs;
        this.direction = direction;
        this.mostListed = mostListed;
    }

    public static boolean isValid(CodecLookup codecs, Shape shape, Object value) {
        return ofBranch(codecs, null).check(shape, value).violations.isEmpty();
    }

    /** For a reading of this JSON as one branch of a union. */
    public static Validator ofBranch(CodecLookup codecs, byte @Nullable [] json) {
        Validator validator = new Validator(codecs, Direction.NONE, 1).sentAs(json, false);
        validator.onlyChoosesBranch = true;
        return validator;
    }

    /** Gives the JSON that the value was read from, since a {@link SchemaCheck} may ask for more than a model keeps. */
    public Validator sentAs(byte @Nullable [] json, boolean asMergePatch) {
        sent = json;
        isMergePatch = asMergePatch;
        return this;
    }

    /** Whether a {@link SchemaCheck} has found a fault. */
    public boolean brokeSchema() {
        return brokeSchema;
    }

    public Validator check(Shape shape, Object value) {
        shape.visit(this, value);
        return this;
    }

    public List<Violation> violations() {
        // A schema may repeat a rule of the type.
        return brokeSchema ? List.copyOf(new LinkedHashSet<>(violations)) : Collections.unmodifiableList(violations);
    }

    @Override
    public Void scalar(Shape.Scalar scalar, Object value) {
        return null;
    }

    @Override
    public Void quoted(Shape.Quoted quoted, Object value) {
        return null;
    }

    @Override
    public Void freeForm(Shape.FreeForm freeForm, Object value) {
        return null;
    }

    /** A stream can be read only once, so its items are checked as they pass. */
    @Override
    public Void stream(Shape.StreamOf stream, Object value) {
        return null;
    }

    @Override
    public Void enumeration(EnumShape enumeration, Object value) {
        if (enumeration.mayHoldFault() && enumeration.find(enumeration.valueOf(value)) == null) {
            report("", enumeration.refusal(enumeration.valueOf(value)));
        }
        return null;
    }

    /** Only a case of an enum or union can break anything, so a user's own function is not called. */
    @Override
    public Void converted(Shape.Converted converted, Object value) {
        return converted.wire() instanceof ModelShape
                ? converted.wire().visit(this, converted.print().apply(value))
                : null;
    }

    @Override
    public Void distinct(Shape.Distinct distinct, Object value) {
        return distinct.inner().visit(this, distinct.unwrap(value));
    }

    @Override
    public Void constrained(Shape.Constrained constrained, Object value) {
        checkRules(constrained.rules(), constrained.inner(), value);
        return constrained.inner().visit(this, value);
    }

    public void checkRules(List<Check> rules, Shape shape, Object value) {
        if (value instanceof Binary file) {
            // A file is never read to check it, so a stream of unknown length passes.
            for (Check rule : rules) {
                if (rule instanceof LengthCheck length) {
                    file.length().stream()
                            .mapToObj(length::faultOfFile)
                            .filter(Objects::nonNull)
                            .forEach(fault -> report("", fault));
                }
            }
        } else {
            CheckedValue checked = new CheckedValue(codecs, shape, value);
            for (Check rule : rules) {
                String fault = rule.faultOf(checked);
                if (fault != null) {
                    report("", fault);
                } else if (rule instanceof SchemaCheck schema && !skipsSchemas && violations.size() < mostListed) {
                    checkSchema(schema, shape, value);
                }
            }
        }
    }

    private void checkSchema(SchemaCheck schema, Shape shape, Object value) {
        List<Object> place = new ArrayList<>(steps);
        Validator top = this;
        while (top.outer != null) {
            top = top.outer;
            place.addAll(0, top.steps);
        }
        if (top.schemas == null) {
            top.schemas = new SchemaSession(direction, top.sent, top.isMergePatch, top.onlyChoosesBranch);
        }
        for (Violation fault : top.schemas.faultsOf(schema, place, codecs, shape.bare(), value)) {
            top.brokeSchema = true;
            report(fault.path().substring(1), fault.message());
        }
    }

    @Override
    public Void orNull(Shape.OrNull orNull, Object value) {
        return value instanceof Some<?> some ? orNull.inner().visit(this, some.value()) : null;
    }

    @Override
    public Void list(Shape.ListOf list, Object value) {
        int index = 0;
        for (Object item : Casts.items(value)) {
            checkBelow(index, list.itemAt(index), item);
            index++;
        }
        return null;
    }

    @Override
    public Void map(Shape.MapOf map, Object value) {
        for (Map.Entry<String, Object> entry : MapKeys.entries(map, value).entrySet()) {
            checkBelow(entry.getKey(), map.valueAt(entry.getKey()), entry.getValue());
        }
        return null;
    }

    @Override
    public Void object(ObjectShape object, Object value) {
        Product slots = object.slotsOf(value);
        List<Member> members = object.members();
        for (int i = 0; i < members.size(); i++) {
            Member member = members.get(i);
            Object slot = slots.productElement(i);
            if (!member.isOptional()) {
                checkBelow(member.name(), member.shape(), slot);
            } else if (slot instanceof Some<?> some) {
                checkBelow(member.name(), member.shape(), some.value());
            } else if (member.isRequiredIn(direction)) {
                report(JsonPaths.member(member.name()), "the required property is missing");
            }
        }
        Shape.MapOf others = object.additional();
        return others == null ? null : map(others, slots.productElement(members.size()));
    }

    @Override
    public Void union(UnionShape union, Object value) {
        UnionBranch branch = union.branchOf(value);
        if (branch.role() == UnionShape.Role.SEVERAL) {
            Object parts = branch.unwrap(value);
            checkOnce(union, branch.held(), parts, own -> own.checkParts(union, parts));
        } else if (!branch.isListed()) {
            report("", UnionShape.NONE_LISTED);
        } else if (branch.shape() != null) {
            branch.held().visit(this, branch.unwrap(value));
        }
        return null;
    }

    /** What several parts break is listed once. A remainder is no fault, as long as a listed branch stands beside it. */
    private void checkParts(UnionShape union, Object parts) {
        Set<Violation> found = new LinkedHashSet<>();
        boolean anyListed = false;
        for (Object part : Casts.items(parts)) {
            UnionBranch branch = union.branchOf(part);
            if (branch.isListed() || branch.role() == UnionShape.Role.SEVERAL) {
                Validator own = fresh();
                // A schema judges the whole value, which need only fit the best branch.
                own.skipsSchemas |= anyListed;
                anyListed = true;
                found.addAll(own.check(union, part).violations);
            }
        }
        violations.addAll(anyListed ? found : Set.of(new Violation("$", UnionShape.NONE_LISTED)));
    }

    @Override
    public Void placed(Shape.Placed place, Object value) {
        List<Shape> declared = place.declared();
        if (declared.isEmpty()) {
            report("", place.refusal());
            return null;
        }
        checkInPlace(place.shared(), declared.get(0), value);
        // In a model that holds itself, further patterns at every level would take exponential time.
        if (!isInFurtherPattern) {
            isInFurtherPattern = true;
            declared.subList(1, declared.size()).forEach(further -> checkInPlace(place.shared(), further, value));
            isInFurtherPattern = false;
        }
        return null;
    }

    private void checkInPlace(Shape shared, Shape own, Object value) {
        Consumer<Validator> walk = validator -> {
            try {
                own.visit(validator, PlacedCodec.convert(codecs, shared, own, value));
            } catch (DecodeException e) {
                validator.report(e.path().substring(1), e.reason());
            }
        };
        if (own.mayNest()) {
            checkOnce(shared, own, value, walk);
        } else {
            walk.accept(this);
        }
    }

    /** For a value that several branches or patterns lead to. */
    private void checkOnce(Shape held, Shape checked, Object value, Consumer<Validator> walk) {
        Task task = new Task(held, checked, direction, mostListed, isInFurtherPattern, skipsSchemas);
        List<Violation> found = SharedWork.once(task, new SharedWork.Same(value), () -> {
            Validator own = fresh();
            walk.accept(own);
            return own.violations;
        });
        found.forEach(each -> report(each.path().substring(1), each.message()));
    }

    private Validator fresh() {
        Validator own = new Validator(codecs, direction, mostListed);
        own.isInFurtherPattern = isInFurtherPattern;
        own.skipsSchemas = skipsSchemas;
        own.outer = this;
        return own;
    }

    private void checkBelow(Object step, Shape shape, Object value) {
        if (!(shape instanceof Shape.Scalar)) {
            enter(step);
            shape.visit(this, value);
            leave();
        }
    }

    /** Steps down to a key or an index. */
    public void enter(Object step) {
        steps.add(step);
    }

    public void leave() {
        steps.remove(steps.size() - 1);
    }

    /** {@code subPath} leads from the value at hand to the fault. */
    public void report(String subPath, String message) {
        if (violations.size() < mostListed) {
            StringBuilder path = new StringBuilder("$");
            steps.forEach(step -> path.append(step instanceof String key ? JsonPaths.member(key) : "[" + step + "]"));
            violations.add(new Violation(path + subPath, message));
        }
    }
}
