type Token = string | undefined;

/** Holds a token for all the requests of one view, and asks for another when the server refuses it. */
export class BearerToken {
  private held?: Promise<Token>;

  constructor(private readonly ask: () => Token | Promise<Token>) {}

  /** Makes the attempt, and once more after a 401 if there is a different token by then. */
  async authorize(attempt: (token: Token) => Promise<Response>): Promise<Response> {
    const used = this.current();
    const token = await used;
    const response = await attempt(token);
    if (response.status !== 401) return response;
    // Requests that are refused together share one renewal.
    if (this.held === used) this.forget();
    const renewed = await this.current();
    return renewed === token ? response : attempt(renewed);
  }

  forget(): void {
    this.held = undefined;
  }

  private current(): Promise<Token> {
    return (this.held ??= Promise.resolve()
      .then(this.ask)
      .catch((error: unknown) => {
        this.forget();
        throw error;
      }));
  }
}
