/** The functions that a worker offers to the page. What they take and give must survive cloning. */
export type Service = Record<string, (input: never) => unknown>;

export interface Call {
  id: number;
  name: string;
  input: unknown;
}

export interface Reply {
  id: number;
  output?: unknown;
  error?: string;
}

/** Answers the page's calls, in their order. */
export function serve(service: Service): void {
  addEventListener('message', ({ data: { id, name, input } }: MessageEvent<Call>) => {
    try {
      postMessage({ id, output: service[name](input as never) } satisfies Reply);
    } catch (error) {
      postMessage({ id, error: error instanceof Error ? error.message : String(error) } satisfies Reply);
    }
  });
}
