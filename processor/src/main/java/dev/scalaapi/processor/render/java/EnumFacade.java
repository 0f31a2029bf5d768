package dev.scalaapi.processor.render.java;

import dev.scalaapi.processor.model.EnumModel;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.ScalarKind;
import dev.scalaapi.processor.names.ScalarClass;
import dev.scalaapi.processor.render.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The facade of an enum: a Java enum, or a class with constants where unlisted values are kept or there are very many. */
final class EnumFacade {
    /** The initialiser of a Java enum with more would pass 64 KB. */
    private static final int MOST_IN_ENUM = 2000;

    /**
     * The data of the template "enum".
     *
     * @param parsed the expression for the value that the string {@code text} spells
     */
    record Data(
            boolean isClass,
            boolean isOpen,
            boolean isString,
            boolean hasDocs,
            String valueType,
            String parsed,
            List<Constant> constants) {}

    /** In a class, {@code value} is always text, so that each takes few bytes of the initialiser. */
    record Constant(String constant, List<String> doc, String value) {}

    private EnumFacade() {}

    static Data of(JavaScope body, EnumModel model) {
        Target target = body.target();
        List<String> names = target.names().members().of(model).java();
        boolean open = target.options().keepUnknownValues();
        boolean isClass = open || names.size() > MOST_IN_ENUM;
        String valueType = body.name(ScalarClass.of(model.kind()).java());
        List<Constant> constants = new ArrayList<>();
        for (EnumModel.Constant constant : model.constants()) {
            String text = constant.value() instanceof Node.Numeral number
                    ? number.value().toString()
                    : Objects.requireNonNull(constant.value().asText());
            constants.add(new Constant(
                    names.get(constants.size()),
                    body.comment(constant.description()),
                    isClass ? body.literal(text) : value(body, model.kind(), valueType, text)));
        }
        return new Data(
                isClass,
                open,
                model.kind() == ScalarKind.STRING,
                target.options().docComments(),
                valueType,
                parsed(model.kind(), valueType, "text"),
                constants);
    }

    private static String value(JavaScope body, ScalarKind kind, String valueType, String text) {
        return switch (kind) {
            case BOOLEAN, INT32 -> text;
            case INT64 -> text + "L";
            default -> parsed(kind, valueType, body.literal(text));
        };
    }

    private static String parsed(ScalarKind kind, String valueType, String text) {
        return switch (kind) {
            case STRING -> text;
            case BIG_INTEGER, DECIMAL -> "new " + valueType + "(" + text + ")";
            default -> valueType + ".valueOf(" + text + ")";
        };
    }
}
