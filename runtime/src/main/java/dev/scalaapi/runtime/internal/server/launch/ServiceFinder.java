package dev.scalaapi.runtime.internal.server.launch;

import dev.scalaapi.runtime.internal.server.exchange.StartFailure;
import dev.scalaapi.runtime.internal.text.JsonPaths;
import dev.scalaapi.runtime.server.Routes;
import dev.scalaapi.runtime.support.OperationTable;
import dev.scalaapi.runtime.support.RouteTable;
import java.lang.reflect.InvocationTargetException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a user's services and setups: by their conventional names, and through the {@link ServiceLoader}. */
public final class ServiceFinder {
    private final ClassLoader loader;
    private final String basePackage;

    /** A class that implements several services is made once. */
    private final Map<Class<?>, Object> instances = new HashMap<>();

    /** {@code services} are the generated types that a user may implement for the tag. */
    public record Tag(OperationTable operations, Supplier<RouteTable> mock, List<Class<?>> services) {}

    /** A user's service, and the routes that call it. */
    public record Found(Object service, Routes routes) {}

    public ServiceFinder(ClassLoader loader, String basePackage) {
        this.loader = loader;
        this.basePackage = basePackage;
    }

    public <T> List<T> findAll(Class<T> wanted) {
        return candidates(List.of(wanted)).stream()
                .map(type -> wanted.cast(instance(type)))
                .toList();
    }

    public @Nullable Found find(Tag tag) {
        List<Class<?>> candidates = candidates(tag.services());
        if (candidates.size() > 1) {
            throw new StartFailure("The tag " + JsonPaths.quote(tag.operations().tagName())
                    + " has several implementations: "
                    + candidates.stream().map(Class::getName).collect(Collectors.joining(", "))
                    + ". Keep one, or choose in a ServerSetup.");
        } else if (candidates.isEmpty()) {
            return null;
        }
        Object service = instance(candidates.get(0));
        Class<?> type = tag.services().stream()
                .filter(each -> each.isInstance(service))
                .findFirst()
                .orElseThrow();
        return new Found(service, routesOf(type, service));
    }

    /** Whether this is a generated service: a Scala trait, or a Java interface. */
    public static boolean isService(Class<?> type) {
        return type.getPackageName().endsWith(".server")
                && Stream.of(ownerOfRoutes(type).getMethods())
                        .anyMatch(method -> method.getName().equals("routes")
                                && method.getReturnType() == Routes.class
                                && List.of(method.getParameterTypes()).equals(List.of(type)));
    }

    public static RouteTable routesOf(Class<?> type, Object service) {
        Class<?> owner = ownerOfRoutes(type);
        try {
            return (RouteTable) owner.getMethod("routes", type).invoke(owner == type ? null : create(owner), service);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot make the routes of " + type.getName(), e);
        }
    }

    /** Scala has the method in the companion, and Java in the interface. */
    private static Class<?> ownerOfRoutes(Class<?> type) {
        return load(type.getName() + "$", type.getClassLoader()).findFirst().orElse(type);
    }

    public String explainMissing(Tag tag) {
        return "The tag " + JsonPaths.quote(tag.operations().tagName()) + " has no implementation. Write the class "
                + conventionalNames(tag.services().get(0)).get(0) + ", which implements " + oneOf(tag.services())
                + ". For a class of another name, put that name in the resource META-INF/services/"
                + tag.services().get(0).getName()
                + (tag.services().size() > 1 ? ", or in that of the Java interface." : ".");
    }

    private static String oneOf(List<Class<?>> types) {
        return types.stream().map(Class::getCanonicalName).collect(Collectors.joining(" or "));
    }

    private List<String> conventionalNames(Class<?> type) {
        String name = type.getSimpleName() + "Impl";
        return Stream.of(".", ".server.", ".javadsl.server.")
                .map(place -> basePackage + place + name)
                .toList();
    }

    private List<Class<?>> candidates(List<Class<?>> types) {
        Set<Class<?>> found = new LinkedHashSet<>();
        for (String name : conventionalNames(types.get(0))) {
            List<Class<?>> named = Stream.of(name + "$", name)
                    .flatMap(each -> load(each, loader))
                    .toList();
            Optional<Class<?>> fitting = named.stream()
                    .filter(each -> types.stream().anyMatch(type -> type.isAssignableFrom(each)))
                    .findFirst();
            if (fitting.isEmpty() && !named.isEmpty()) {
                throw new StartFailure(name + " must implement " + oneOf(types) + ".");
            }
            fitting.ifPresent(found::add);
        }
        try {
            types.forEach(type -> ServiceLoader.load(type, loader).stream().forEach(each -> found.add(each.type())));
        } catch (ServiceConfigurationError e) {
            throw new StartFailure("A file in META-INF/services is wrong: " + e.getMessage(), e);
        }
        return List.copyOf(found);
    }

    private static Stream<Class<?>> load(String name, ClassLoader loader) {
        try {
            return Stream.of(Class.forName(name, false, loader));
        } catch (ClassNotFoundException e) {
            return Stream.empty();
        }
    }

    private Object instance(Class<?> type) {
        return instances.computeIfAbsent(type, ServiceFinder::create);
    }

    private static Object create(Class<?> type) {
        try {
            return type.getName().endsWith("$")
                    ? type.getField("MODULE$").get(null)
                    : type.getConstructor().newInstance();
        } catch (InvocationTargetException e) {
            throw new IllegalStateException("the constructor of " + type.getName() + " failed", e);
        } catch (ReflectiveOperationException e) {
            throw new StartFailure(
                    type.getName() + " must be a public class with a public constructor without parameters, or a"
                            + " Scala object. To build it yourself, serve its routes in a ServerSetup.",
                    e);
        }
    }
}
