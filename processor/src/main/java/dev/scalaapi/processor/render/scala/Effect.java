package dev.scalaapi.processor.render.scala;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.ScalarKind;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.render.RenderContext;
import dev.scalaapi.processor.render.template.Literals;
import dev.scalaapi.processor.report.Problems;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A value of the element {@code effects}: a library, and how its types are spelt. */
public enum Effect {
    CATS("Cats", "fs2.Stream", "co.fs2", "fs2-core"),
    ZIO("Zio", "zio.stream.ZStream", "dev.zio", "zio-streams");

    static final String RUNTIME = "dev.scalaapi.runtime.interop.";

    private final String prefix;
    private final String streamClass;

    /** The artifact of that class, which brings the effect's own. */
    private final String group;

    private final String artifact;

    Effect(String prefix, String streamClass, String group, String artifact) {
        this.prefix = prefix;
        this.streamClass = streamClass;
        this.group = group;
        this.artifact = artifact;
    }

    /** Those that the annotation asks for. */
    public static Set<Effect> chosen(RenderContext context, Problems problems) {
        Set<Effect> chosen = EnumSet.noneOf(Effect.class);
        for (String word : context.options().effects()) {
            Stream.of(values())
                    .filter(each -> each.word().equals(word))
                    .findFirst()
                    .ifPresentOrElse(
                            chosen::add,
                            () -> problems.error(
                                    Location.NONE,
                                    "there is no effect " + Literals.quoted(word) + "; use \"cats\" or \"zio\""));
        }
        if (!chosen.isEmpty()
                && !context.options().client()
                && !context.options().server()) {
            problems.warning(Location.NONE, "effects generates nothing without client = true or server = true");
            return Set.of();
        }
        chosen.forEach(effect -> effect.checkLibrary(context, problems));
        return chosen;
    }

    private void checkLibrary(RenderContext context, Problems problems) {
        if (!context.classExists().test(streamClass)) {
            problems.error(
                    Location.NONE,
                    "effects = \"" + word() + "\" needs a library that is not on the class path. Add the dependency "
                            + group + ":" + artifact + "_2.13, or " + artifact + "_3 for Scala 3.");
        }
    }

    private String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** A package with the library's own name would hide that from the user's code. */
    public String packageName() {
        return word() + "dsl";
    }

    /** Begins a file in that package. No model is imported under the name of the type parameter. */
    public ScalaScope open(ScalaFiles files, Set<String> siblings) {
        return files.open(packageName(), siblings).with(this == CATS ? List.of("F") : List.of());
    }

    /** What follows the name of a class or trait where it is declared. */
    public String typeParameters() {
        return this == CATS ? "[F[_]]" : "";
    }

    /** The same for a method that makes one. */
    public String boundTypeParameters(ScalaScope scope) {
        return this == CATS ? "[F[_]: " + scope.name("cats.effect.Async") + "]" : "";
    }

    /** The same where it is used. */
    public String typeArguments() {
        return this == CATS ? "[F]" : "";
    }

    /** The runtime's {@code Client} or {@code Routes} for this library. */
    public String runtime(ScalaScope scope, String role) {
        return scope.name(RUNTIME + prefix + role) + typeArguments();
    }

    public String of(ScalaScope scope, String value) {
        return (this == CATS ? "F" : scope.name("zio.Task")) + "[" + value + "]";
    }

    /** For a value that must be released. */
    String scoped(ScalaScope scope, String value) {
        return this == CATS
                ? scope.name("cats.effect.Resource") + "[F, " + value + "]"
                : scope.name("zio.RIO") + "[" + scope.name("zio.Scope") + ", " + value + "]";
    }

    /** What binding a service gives. */
    public String bound(ScalaScope scope, String routes) {
        return this == CATS ? scoped(scope, routes) : scope.name("zio.UIO") + "[" + routes + "]";
    }

    String stream(ScalaScope scope, String item) {
        return this == CATS
                ? scope.name(streamClass) + "[F, " + item + "]"
                : "%s[%s, %s, %s]"
                        .formatted(
                                scope.name(streamClass),
                                scope.name("scala.Any"),
                                scope.name("java.lang.Throwable"),
                                item);
    }

    /** The type of a whole body, which for bytes or items is the library's stream. */
    public String body(ScalaScope scope, @Nullable Type type, boolean optional) {
        if (type == null || !isStream(scope.context(), type)) {
            return type == null ? scope.name("scala.Unit") : scope.type(type, optional);
        }
        String stream = stream(
                scope,
                scope.context().api().resolve(type) instanceof Type.StreamOf items
                        ? ScalaTypes.itemOf(scope, items)
                        : scope.name("scala.Byte"));
        return optional ? scope.name("scala.Option") + "[" + stream + "]" : stream;
    }

    /** Whether a whole body of this type is given as the library's stream. */
    public static boolean isStream(RenderContext context, @Nullable Type type) {
        return type != null && !(type instanceof Type.OrNull) && arrivesInPieces(context, type);
    }

    static boolean arrivesInPieces(RenderContext context, Type type) {
        Type plain = context.api().resolve(type);
        return plain instanceof Type.StreamOf
                || (plain instanceof Type.Scalar scalar && scalar.kind() == ScalarKind.BINARY);
    }
}
