package dev.scalaapi.runtime.support;

import dev.scalaapi.runtime.internal.server.launch.ServiceFinder;
import dev.scalaapi.runtime.server.ApiServer;
import java.util.List;
import java.util.stream.Stream;

/** What the generated mains inherit. */
public abstract class ServerMain {
    private final List<ServiceFinder.Tag> tags;

    /** For one tag. {@code services} are its Scala trait and Java interfaces, each with a {@code routes} method. */
    protected ServerMain(OperationTable operations, MockTable mock, Class<?>... services) {
        tags = List.of(new ServiceFinder.Tag(operations, () -> mock.routes(operations), List.of(services)));
    }

    /** For all the tags of these mains. */
    protected ServerMain(ServerMain... mains) {
        tags = Stream.of(mains).flatMap(main -> main.tags.stream()).toList();
    }

    /** Serves until the JVM is told to stop. With {@code --mock}, it needs no implementation. */
    @SuppressWarnings("IncorrectMainMethod") // A Scala object that inherits it gets a static one.
    public final void main(String[] args) {
        int status = launcher().run(List.of(args));
        if (status != 0) {
            System.exit(status);
        }
    }

    /** What {@code main} would start, with the services and setup that it finds. */
    public final ApiServer.Builder server() {
        return launcher().server();
    }

    /** What {@code main} would start with {@code --mock}. */
    public final ApiServer.Builder mock() {
        return launcher().mock();
    }

    private Launcher launcher() {
        return new Launcher(getClass(), tags);
    }
}
