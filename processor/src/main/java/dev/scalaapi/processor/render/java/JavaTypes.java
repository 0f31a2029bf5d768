package dev.scalaapi.processor.render.java;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.scalaapi.processor.model.AliasModel;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.render.RenderContext;
import dev.scalaapi.processor.render.template.Literals;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The Java types of one file. */
public final class JavaTypes {
    public static final ClassName STRING = ClassName.get(String.class);
    static final ClassName LIST = ClassName.get(List.class);
    static final ClassName NULLABLE = ClassName.get("org.jspecify.annotations", "Nullable");
    static final AnnotationSpec DEPRECATED =
            AnnotationSpec.builder(Deprecated.class).build();

    /** The expression for the lookup of the class that it stands in. */
    public static final CodeBlock LOOKUP = CodeBlock.of("$T.lookup()", MethodHandles.class);

    private static final ClassName VOID = ClassName.get(Void.class);
    private static final ClassName OPTIONAL = ClassName.get(Optional.class);
    private static final AnnotationSpec MAY_BE_NULL =
            AnnotationSpec.builder(NULLABLE).build();

    /** By name, as JavaPoet compares two types by printing both. */
    private static final Map<String, TypeName> PRIMITIVES = Map.of(
            "java.lang.Boolean", TypeName.BOOLEAN,
            "java.lang.Integer", TypeName.INT,
            "java.lang.Long", TypeName.LONG,
            "java.lang.Float", TypeName.FLOAT,
            "java.lang.Double", TypeName.DOUBLE);

    private final RenderContext context;
    private final Javadoc javadoc;
    private final boolean hasJSpecify;
    private final Set<String> inheritedNames = new HashSet<>();
    private boolean usesDeprecated;

    JavaTypes(RenderContext context, Javadoc javadoc, boolean hasJSpecify) {
        this.context = context;
        this.javadoc = javadoc;
        this.hasJSpecify = hasJSpecify;
    }

    public static ClassName runtime(String simpleName) {
        return ClassName.get("dev.scalaapi.runtime", simpleName);
    }

    public static ClassName support(String simpleName) {
        return ClassName.get("dev.scalaapi.runtime.support", simpleName);
    }

    public static TypeName optionalOf(TypeName type) {
        return ParameterizedTypeName.get(OPTIONAL, type);
    }

    static TypeName listOf(TypeName item) {
        return ParameterizedTypeName.get(LIST, item);
    }

    static TypeName mapOf(TypeName value) {
        return ParameterizedTypeName.get(ClassName.get(Map.class), STRING, value);
    }

    static ClassName className(String qualified) {
        int dot = qualified.lastIndexOf('.');
        return ClassName.get(qualified.substring(0, dot), qualified.substring(dot + 1));
    }

    /** An expression for this text, however long it is. */
    public static CodeBlock literal(String text) {
        List<String> pieces = Literals.pieces(text);
        // Javac reads a unicode escape before it sees the quotes, which is harmless for all that is escaped so here.
        String quoted = pieces.stream().map(Literals::quoted).collect(Collectors.joining(", "));
        return pieces.size() == 1 ? CodeBlock.of("$L", quoted) : CodeBlock.of("$T.join(\"\", $L)", STRING, quoted);
    }

    public RenderContext context() {
        return context;
    }

    public CodeBlock javadoc(String text) {
        return javadoc.of(text, "", Map.of());
    }

    public CodeBlock javadoc(String text, String remark, Map<String, String> parameters) {
        return javadoc.of(text, remark, parameters);
    }

    /** The type as facades have it: with aliases resolved, and {@code Optional} for a value that may be null. */
    public TypeName boxed(Type type) {
        if (type instanceof Type.Scalar scalar) {
            return className(context.scalars().of(scalar).java());
        } else if (type instanceof Type.Ref ref) {
            return context.api().model(ref.id()) instanceof AliasModel alias && !alias.distinct()
                    ? boxed(alias.type())
                    : model(ref.id());
        } else if (type instanceof Type.FreeForm) {
            return runtime("JsonValue");
        }
        TypeName inner = boxed(type.inner().orElseThrow());
        if (type instanceof Type.ListOf) {
            return listOf(inner);
        } else if (type instanceof Type.MapOf map) {
            return map.key() == null
                    ? mapOf(inner)
                    : ParameterizedTypeName.get(ClassName.get(Map.class), boxed(map.key()), inner);
        } else if (type instanceof Type.OrNull) {
            return optionalOf(inner);
        } else if (type instanceof Type.StreamOf stream) {
            TypeName item = stream.events() || stream.watch()
                    ? ParameterizedTypeName.get(runtime(stream.watch() ? "Watched" : "ServerSentEvent"), inner)
                    : inner;
            return ParameterizedTypeName.get(runtime("ItemStream"), item);
        }
        return inner;
    }

    /** The same, but a primitive for a box. */
    public TypeName unboxed(Type type) {
        TypeName boxed = boxed(type);
        return boxed instanceof ClassName name ? PRIMITIVES.getOrDefault(name.canonicalName(), boxed) : boxed;
    }

    public TypeName boxedOrVoid(@Nullable Type type) {
        return type == null ? VOID : boxed(type);
    }

    public TypeName unboxedOrVoid(@Nullable Type type) {
        return type == null ? TypeName.VOID : unboxed(type);
    }

    /** The type of a parameter that may be null. */
    TypeName nullable(Type type) {
        return hasJSpecify ? boxed(type).annotated(MAY_BE_NULL) : boxed(type);
    }

    /** The facade of a model, or with {@code inner} a class inside it. */
    public ClassName model(ModelId id, String... inner) {
        usesDeprecated |= context.isDeprecated(context.api().model(id));
        List<String> path = new ArrayList<>(context.names().classes().path(id));
        Collections.addAll(path, inner);
        ClassName name = ClassName.get(
                context.packageOf(id, JavaFiles.MODELS),
                path.get(0),
                path.subList(1, path.size()).toArray(String[]::new));
        // JavaPoet never qualifies a class of the file's own package, but it leaves one without a package as it is.
        return Collections.disjoint(inheritedNames, path) ? name : ClassName.get("", name.canonicalName());
    }

    boolean usesDeprecated() {
        return usesDeprecated;
    }

    /** Says that a class of the file inherits a member class, which hides all others of this name. */
    void inherit(String name) {
        inheritedNames.add(name);
    }

    Set<String> inheritedNames() {
        return inheritedNames;
    }
}
