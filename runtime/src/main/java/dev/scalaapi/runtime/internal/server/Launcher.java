package dev.scalaapi.runtime.internal.server;

import dev.scalaapi.runtime.server.ApiServer;
import dev.scalaapi.runtime.server.ServerSetup;
import dev.scalaapi.runtime.support.OperationTable;
import dev.scalaapi.runtime.support.RouteTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The work of a generated main. */
@SuppressWarnings("SystemOut")
public final class Launcher {
    private static final String USAGE = """
            Usage: %s [--mock]
              --mock       answer with the spec's examples; needs no implementation and no credentials
              SERVER_HOST  the address to listen on (127.0.0.1)
              SERVER_PORT  the port to listen on (9000; 0 takes a free one)
            """;

    private final String mainName;
    private final List<Tag> tags;
    private final Implementations implementations;

    /** {@code services} are the generated types that a user may implement for the tag. */
    public record Tag(OperationTable operations, Supplier<RouteTable> mock, List<Class<?>> services) {}

    public Launcher(Class<?> main, List<Tag> tags) {
        this.mainName = main.getName().replaceFirst("\\$$", "");
        this.tags = tags;
        this.implementations =
                new Implementations(main.getClassLoader(), main.getPackageName().replaceFirst("\\.server$", ""));
    }

    /** Gives the exit status. */
    public int run(List<String> args) {
        boolean isMock = args.equals(List.of("--mock"));
        if (args.contains("--help") || args.contains("-h")) {
            System.out.print(USAGE.formatted(mainName));
            return 0;
        } else if (!isMock && !args.isEmpty()) {
            System.err.print("Unknown arguments: " + String.join(" ", args) + "\n" + USAGE.formatted(mainName));
            return 2;
        }
        try (ApiServer server = (isMock ? mock() : server()).start()) {
            System.out.println((isMock ? "Mock listening on " : "Listening on ") + server.baseUrl());
            server.join();
        } catch (StartFailure e) {
            System.err.println(mainName + " did not start.\n" + e.getMessage());
            return 1;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return 0;
    }

    public ApiServer.Builder mock() {
        ApiServer.Builder builder = ApiServer.builder();
        tags.forEach(tag -> builder.serve(tag.mock().get()));
        return builder;
    }

    /** A setup comes first, as it may serve tags itself, with services that it has built. */
    public ApiServer.Builder server() {
        ApiServer.Builder builder = ApiServer.builder();
        Set<ServerSetup> applied = Collections.newSetFromMap(new IdentityHashMap<>());
        implementations.setups().forEach(setup -> configure(builder, setup, applied));
        List<RouteTable> served = ServerSettings.of(builder).routes;
        List<String> missing = new ArrayList<>();
        for (Tag tag : tags) {
            if (served.stream().noneMatch(routes -> routes.operations().equals(tag.operations()))) {
                Implementations.Found found = implementations.find(tag);
                if (found == null) {
                    missing.add(implementations.explainMissing(tag));
                } else {
                    builder.serve(found.routes());
                    if (found.service() instanceof ServerSetup setup) {
                        configure(builder, setup, applied);
                    }
                }
            }
        }
        if (!missing.isEmpty()) {
            throw new StartFailure(String.join("\n", missing) + "\nOr pass --mock to serve the spec's examples.");
        }
        Set<OperationTable> wanted = tags.stream().map(Tag::operations).collect(Collectors.toSet());
        served.removeIf(routes -> !wanted.contains(routes.operations()));
        return builder;
    }

    private static void configure(ApiServer.Builder builder, ServerSetup setup, Set<ServerSetup> applied) {
        try {
            if (applied.add(setup)) {
                setup.configure(builder);
            }
        } catch (Exception e) {
            throw new IllegalStateException(setup.getClass().getName() + " failed to configure the server", e);
        }
    }
}
