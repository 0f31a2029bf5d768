package dev.scalaapi.runtime.internal.server.body;

import dev.scalaapi.runtime.internal.shape.LengthCheck;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.UnionShape;
import dev.scalaapi.runtime.internal.text.JsonPaths;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Representation;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells which parts of one multipart body are files, and finds their rules. */
final class FileParts {
    private final List<Argument> arguments;
    private final Representation representation;
    private final Map<String, Integer> counts = new HashMap<>();

    FileParts(List<Argument> arguments, Representation representation) {
        this.arguments = arguments;
        this.representation = representation;
    }

    /** Null unless the part is a file. One without a name is the item of a list at this position. */
    @Nullable
    FileRules next(@Nullable String name, int position, boolean hasFileName) {
        FileRules exact = rulesOf(name, position, hasFileName);
        return exact != null || name == null || !name.endsWith("]")
                ? exact
                : rulesOf(name.replaceFirst("\\[[0-9]*]$", ""), position, hasFileName);
    }

    private @Nullable FileRules rulesOf(@Nullable String name, int position, boolean hasFileName) {
        for (Argument argument : arguments) {
            Shape shape = argument.codec().shape();
            if (argument.in() == Argument.In.FORM && argument.name().equals(name)) {
                return among(List.of(shape), argument, "$", argument.name(), hasFileName);
            } else if (argument.in() == Argument.In.BODY && name != null) {
                List<Shape> members =
                        branchesOf(shape).flatMap(each -> memberOf(each, name)).toList();
                return among(members, argument, "$" + JsonPaths.member(name), name, hasFileName);
            } else if (argument.in() == Argument.In.BODY && shape.core() instanceof Shape.ListOf list) {
                String index = String.valueOf(position);
                boolean isListed = representation.encodings().stream()
                        .anyMatch(each -> each.name().equals(index));
                return among(List.of(list.item()), argument, "$[" + index + "]", isListed ? index : "", hasFileName);
            }
        }
        return null;
    }

    /** A part may be for any of several branches. Then only validation knows its length, and only a name shows a file. */
    private @Nullable FileRules among(
            List<Shape> declared, Argument argument, String path, String encoding, boolean hasFileName) {
        List<Shape> values = declared.stream().flatMap(FileParts::branchesOf).toList();
        List<Shape> pieces = values.stream()
                .flatMap(each -> each.core() instanceof Shape.ListOf list ? branchesOf(list.item()) : Stream.of(each))
                .toList();
        long files = pieces.stream()
                .filter(each -> each.core() == Shape.Scalar.BINARY)
                .count();
        if (files == 0 || (files < pieces.size() && !hasFileName)) {
            return null;
        }
        boolean isItem = values.stream().allMatch(each -> each.core() instanceof Shape.ListOf);
        return new FileRules(
                argument,
                isItem ? path + "[" + (counts.merge(encoding, 1, Integer::sum) - 1) + "]" : path,
                pieces.size() == 1 ? LengthCheck.of(pieces.get(0)) : LengthCheck.NONE,
                representation.encodingOf(encoding));
    }

    private static Stream<Shape> branchesOf(Shape shape) {
        return branchesOf(shape, Collections.newSetFromMap(new IdentityHashMap<>()));
    }

    private static Stream<Shape> branchesOf(Shape shape, Set<Shape> seen) {
        if (!(shape.core() instanceof UnionShape union)) {
            return Stream.of(shape);
        }
        return !seen.add(union)
                ? Stream.empty()
                : union.branches().stream()
                        .filter(UnionShape.UnionBranch::isListed)
                        .flatMap(branch -> branchesOf(branch.held(), seen));
    }

    private static Stream<Shape> memberOf(Shape owner, String name) {
        Shape core = owner.core();
        if (core instanceof ObjectShape model && model.declares(name)) {
            return model.members().stream()
                    .filter(each -> each.name().equals(name))
                    .map(ObjectShape.Member::shape);
        }
        Shape others = core instanceof ObjectShape model ? model.additional() : core;
        return others instanceof Shape.MapOf map ? Stream.of(map.value()) : Stream.empty();
    }
}
