package dev.scalaapi.processor.paging;

import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Argument;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Paging;
import dev.scalaapi.processor.model.Parameter;
import dev.scalaapi.processor.model.Property;
import dev.scalaapi.processor.model.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * A value of a request.
 *
 * @param mayBeAbsent whether a caller may leave out the value, or something around it
 * @param isReachable whether a pager can set it in any call. It cannot make up an object that requires other properties
 */
record Input(Argument argument, Field field, boolean mayBeAbsent, boolean isReachable) {
    private static final int DEEPEST = 3;

    static Input of(Api api, Argument argument) {
        Parameter parameter = argument.parameter();
        Field field = parameter == null
                ? Field.body(api, argument.type(), argument.meta())
                : parameter.in() == Parameter.In.HEADER
                        ? Field.header(api, argument.name(), argument.type(), argument.meta(), parameter.defaultValue())
                        : Field.parameter(
                                api, argument.name(), argument.type(), argument.meta(), parameter.defaultValue());
        return new Input(argument, field, !argument.required() || argument.type() instanceof Type.OrNull, true);
    }

    /** The values that may say which page is wanted, or how large. Those of the body come first. */
    static List<Input> candidates(Api api, Operation operation) {
        List<Input> all = new ArrayList<>();
        List<Input> parameters = new ArrayList<>();
        for (Argument argument : operation.signature()) {
            Parameter parameter = argument.parameter();
            if (parameter == null) {
                of(api, argument).addInner(all);
            } else if (parameter.in() != Parameter.In.PATH
                    && parameter.in() != Parameter.In.COOKIE
                    && parameter.in() != Parameter.In.PART_HEADER) {
                Input input = of(api, argument);
                String parent = input.field.parent();
                if (parent.isEmpty() || Vocabulary.holdsPosition(parent)) {
                    parameters.add(input);
                    if (parameter.mediaType() != null
                            || parameter.style() == Parameter.Style.FORM
                            || Vocabulary.holdsPosition(input.key())) {
                        input.addInner(parameters);
                    }
                }
            }
        }
        all.addAll(parameters);
        return all;
    }

    private void addInner(List<Input> all) {
        for (Input child : children()) {
            if (child.isReachable) {
                all.add(child);
                if (child.field.path().size() < DEEPEST && Vocabulary.holdsPosition(child.key())) {
                    child.addInner(all);
                }
            }
        }
    }

    List<Input> children() {
        ObjectModel object = field.plainObject();
        if (object == null) {
            return List.of();
        }
        int required = 0;
        for (Property property : object.properties()) {
            required += property.alwaysPresent() ? 1 : 0;
        }
        // Specs often forget to require a body, and no call succeeds without one that requires properties.
        boolean mustBeMadeUp =
                mayBeAbsent && !(argument.parameter() == null && field.path().isEmpty());
        List<Input> children = new ArrayList<>();
        for (Property property : object.properties()) {
            if (property.access() != Property.Access.READ_ONLY) {
                boolean needsOthers = required > (property.alwaysPresent() ? 1 : 0);
                children.add(new Input(
                        argument,
                        field.child(property),
                        mustBeMadeUp || !property.alwaysPresent() || property.type() instanceof Type.OrNull,
                        isReachable && !(mustBeMadeUp && needsOthers)));
            }
        }
        return children;
    }

    String key() {
        return field.key();
    }

    Paging.Place place() {
        return new Paging.Place(argument, field.path());
    }
}
