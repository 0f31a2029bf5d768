package dev.scalaapi.runtime.support;

import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.JsonEnum;
import dev.scalaapi.runtime.internal.shape.Casts;
import java.lang.invoke.MethodHandles;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Ties a Java facade to the Scala type of the same name: {@code p.javadsl.model.Plan} to {@code p.model.Plan}. The
 * facade makes its binding when its class is initialised. The Scala side is looked for once, on first use.
 */
public abstract class Binding<F> {
    private static final String JAVA_MODELS = ".javadsl.model";
    private static final String SCALA_MODELS = ".model";

    /** A model named Package is Package_ in Scala, to keep its class file apart from the package object's. */
    private static final String PACKAGE_CLASS = "(\\.(?i:package))";

    private static final String END_OF_CLASS = "(?=\\$|$)";

    private static final ClassValue<AtomicReference<@Nullable Binding<?>>> BY_FACADE = new ClassValue<>() {
        @Override
        protected AtomicReference<@Nullable Binding<?>> computeValue(Class<?> facade) {
            return new AtomicReference<>();
        }
    };

    private static final ClassValue<Binding<?>> BY_SCALA_CLASS = new ClassValue<>() {
        @Override
        protected Binding<?> computeValue(Class<?> scalaClass) {
            String name = rename(scalaClass, SCALA_MODELS, JAVA_MODELS)
                    .replaceFirst("\\$$", "")
                    .replaceFirst(PACKAGE_CLASS + "_" + END_OF_CLASS, "$1");
            try {
                return of(Class.forName(name, false, scalaClass.getClassLoader()));
            } catch (ClassNotFoundException e) {
                throw new IllegalStateException("the Java facade " + name + " was not compiled", e);
            }
        }
    };

    private final MethodHandles.Lookup lookup;
    private final Function<Object, F> wrap;
    private @Nullable JsonCodec<Object> codec;

    Binding(MethodHandles.Lookup lookup, Function<Object, F> wrap) {
        this.lookup = lookup;
        this.wrap = wrap;
    }

    static <B extends Binding<?>> B register(B binding) {
        BY_FACADE.get(binding.facadeClass()).set(binding);
        return binding;
    }

    /** Binds an enum; {@code fromValue} gives the constant for a value on the wire. */
    public static <V, F> Binding<F> ofEnum(MethodHandles.Lookup lookup, Function<V, F> fromValue) {
        return register(new Binding<>(lookup, value -> fromValue.apply(Casts.value(value))) {});
    }

    /** Internal: the facade of a model, or of a branch of a union. */
    public static Object facadeOf(Object scalaValue) {
        return BY_SCALA_CLASS.get(scalaValue.getClass()).wrap(scalaValue);
    }

    /** Internal: the Java constant of the enum that {@code scalaEnum} is, for this value. */
    public static Object enumFacadeOf(Class<?> scalaEnum, Object value) {
        return BY_SCALA_CLASS.get(scalaEnum).wrap(value);
    }

    /** Internal: what the facade stands for. */
    public static Object scalaValueOf(Object facade) {
        if (facade instanceof Facade view) {
            return view.scalaValue;
        } else if (facade instanceof JsonEnum<?>) {
            return codecOf(facade.getClass()).fromJava(facade);
        }
        throw notGenerated(facade.getClass());
    }

    /** Internal: the codec of the Scala type behind a facade class. */
    public static JsonCodec<Object> codecOf(Class<?> facade) {
        return of(facade).codec();
    }

    static Binding<?> of(Class<?> facade) {
        Binding<?> binding = BY_FACADE.get(facade).get();
        if (binding == null) {
            try {
                Class.forName(facade.getName(), true, facade.getClassLoader());
            } catch (ClassNotFoundException e) {
                throw new IllegalStateException(e);
            }
            binding = BY_FACADE.get(facade).get();
        }
        return binding != null ? binding : register(ofWhole(facade));
    }

    /** A family or union has no values of its own, and no binding; it borrows the lookup of a class inside it. */
    private static Binding<Object> ofWhole(Class<?> whole) {
        Class<?> inner = Stream.of(whole.getDeclaredClasses())
                .filter(each -> whole.isAssignableFrom(each) && Facade.class.isAssignableFrom(each))
                .findFirst()
                .orElseThrow(() -> notGenerated(whole));
        return new Binding<>(of(inner).lookup, Binding::facadeOf) {
            @Override
            Class<?> facadeClass() {
                return whole;
            }
        };
    }

    private static IllegalArgumentException notGenerated(Class<?> type) {
        return new IllegalArgumentException(type.getName() + " is not a generated model");
    }

    final F wrap(Object scalaValue) {
        return wrap.apply(scalaValue);
    }

    Class<?> facadeClass() {
        return lookup.lookupClass();
    }

    /** The class whose Scala companion has the codec. */
    Class<?> codecOwner() {
        return facadeClass();
    }

    final JsonCodec<Object> codec() {
        JsonCodec<Object> known = codec;
        if (known == null) {
            known = Casts.value(ScalaSide.member(lookup, scalaName(codecOwner()), "codec"));
            codec = known;
        }
        return known;
    }

    String show(Object scalaValue) {
        return scalaValue.toString();
    }

    static String scalaName(Class<?> facade) {
        return rename(facade, JAVA_MODELS, SCALA_MODELS).replaceFirst(PACKAGE_CLASS + END_OF_CLASS, "$1_");
    }

    private static String rename(Class<?> type, String fromPackage, String toPackage) {
        String packageName = type.getPackageName();
        return packageName.substring(0, packageName.length() - fromPackage.length())
                + toPackage
                + type.getName().substring(packageName.length());
    }
}
