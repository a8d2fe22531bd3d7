package offending.renderers;

public class StartsAThread {
    void render(Runnable work) {
        new Thread(work).start();
    }
}
