package dev.scalaapi.processor.entry;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/** Runs generation as a {@link Task}, while the compiler's own thread, the only one that may call it, answers questions. */
final class CompilerThread {
    private final Thread owner = Thread.currentThread();
    private final BlockingQueue<Runnable> questions = new LinkedBlockingQueue<>();

    /** Called on the compiler's thread. Throws what the work throws. */
    <T> T answerDuring(Supplier<T> work) {
        AtomicBoolean done = new AtomicBoolean();
        Task<T> task = Task.start(() -> {
            try {
                return work.get();
            } finally {
                questions.add(() -> done.set(true));
            }
        });
        boolean interrupted = false;
        while (!done.get()) {
            try {
                questions.take().run();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            owner.interrupt();
        }
        return task.join();
    }

    /** Called on any thread. */
    <T> T ask(Supplier<T> question) {
        return Thread.currentThread().equals(owner)
                ? question.get()
                : Task.startOn(questions::add, question).join();
    }
}
