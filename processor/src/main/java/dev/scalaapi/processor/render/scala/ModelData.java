package dev.scalaapi.processor.render.scala;

import dev.scalaapi.processor.model.Node;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the template "model" and its partials see. Types and expressions are spelt for the place where the built-in
 * templates put them. Exactly one of {@code asObject}, {@code asTrait}, {@code asEnum} and {@code asUnion} is set.
 *
 * @param name the spec's word for the model
 * @param classname the simple name of its class
 * @param self its type, in its companion
 * @param suppression annotations against deprecation warnings, for the class and its companion; or empty. They are
 *     known only when the whole file has been spelt
 * @param parents what follows "extends", or empty
 * @param codecType empty if codecs are off
 * @param facade null if Java facades are off
 * @param nested the models in its companion
 */
public record ModelData(
        String name,
        String classname,
        String self,
        String description,
        List<String> docLines,
        boolean isDeprecated,
        Supplier<String> suppression,
        String parents,
        String codecType,
        @Nullable Facade facade,
        @Nullable OfObject asObject,
        @Nullable OfTrait asTrait,
        @Nullable OfEnum asEnum,
        @Nullable OfUnion asUnion,
        List<ModelData> nested,
        List<ShortForms.Data> shortForms,
        Map<String, Node> vendorExtensions) {

    /** The properties of an object or a trait; none for other models. */
    public List<Var> vars() {
        return asObject != null ? asObject.vars() : asTrait != null ? asTrait.vars() : List.of();
    }

    public List<Var> requiredVars() {
        return vars().stream().filter(Var::required).toList();
    }

    public List<Var> optionalVars() {
        return vars().stream().filter(each -> !each.required()).toList();
    }

    /** The Java facade, and the codec that converts to it; both spelt for the class's body. */
    public record Facade(String dataType, String codec) {}

    /**
     * A case class.
     *
     * @param vars its properties
     * @param parameters its constructor's: the properties and the map of undeclared ones, or else its parts
     * @param accessors of what it has through its parts, and of effective values
     * @param hasBody whether it has accessors or a facade
     * @param list how the companion spells List
     * @param modifiers calls that follow the codec's description
     * @param marker what it extends if it has no parents, or empty
     * @param maskedText what follows "override def" for a {@code toString} that hides passwords, or empty
     */
    public record OfObject(
            List<Var> vars,
            List<Var> parameters,
            List<Accessor> accessors,
            boolean hasBody,
            boolean isWide,
            String list,
            String modifiers,
            String marker,
            String maskedText) {}

    /**
     * A parameter of a case class, or a member of a trait.
     *
     * @param baseName its name on the wire
     * @param defaultValue the parameter's default, or empty
     * @param field the expression that describes it to the codec
     */
    public record Var(
            int index,
            String name,
            String baseName,
            String dataType,
            boolean required,
            String defaultValue,
            String field,
            String description,
            List<String> docLines,
            boolean isDeprecated,
            Map<String, Node> vendorExtensions) {}

    /** A method of one line. */
    public record Accessor(String name, String dataType, String expression, boolean isDeprecated) {}

    /**
     * The parent of a family.
     *
     * @param discriminator as a literal
     * @param members expressions that describe each subtype to the codec
     */
    public record OfTrait(List<Var> vars, String discriminator, String list, List<String> members) {}

    /**
     * An enum.
     *
     * @param dataType the type of its values, in its class
     * @param valueType the same in its companion
     * @param isLarge whether there are too many constants for a case object each
     * @param unrecognized the class of unlisted values, or empty
     * @param isOpen whether any string is a right value
     * @param combined for flags, the class of combinations; else empty
     * @param companionParent what the companion of those two kinds extends, or empty
     * @param constants all constants, as the arguments of a call
     */
    public record OfEnum(
            String dataType,
            String valueType,
            String valueCodec,
            boolean isString,
            boolean isLarge,
            String string,
            String set,
            String option,
            String list,
            String unrecognized,
            boolean isOpen,
            String combined,
            String companionParent,
            String constants,
            List<Constant> enumVars) {}

    /** An enum constant; {@code value} is an expression. */
    public record Constant(String name, String value, List<String> docLines) {}

    /**
     * A trait with a class for each branch.
     *
     * @param discriminator as a literal, or empty
     * @param accessors of the properties that all branches have
     * @param hasBody whether it has accessors or a facade
     * @param conversions implicit ones, each of which takes a {@code value} of its data type
     */
    public record OfUnion(
            boolean isSealed,
            String discriminator,
            boolean demandsTag,
            String list,
            List<Case> cases,
            List<Accessor> accessors,
            boolean hasBody,
            List<Accessor> conversions) {}

    /**
     * A branch of a union.
     *
     * @param dataType empty for a case object
     * @param branch the expression that describes it to the codec
     * @param mixin a trait that it has besides the union; or empty
     */
    public record Case(String name, String dataType, String branch, String mixin, List<String> docLines) {}
}
