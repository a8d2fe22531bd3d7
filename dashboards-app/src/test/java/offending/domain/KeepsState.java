package offending.domain;

public class KeepsState {
    static int calls;

    private KeepsState() {}
}
