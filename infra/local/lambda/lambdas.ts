import { availableParallelism, devNull } from "node:os";
import { pathToFileURL } from "node:url";
import pLimit, { type LimitFunction } from "p-limit";
import { assetPath } from "../../../src/assets.ts";
import { ONE_VCPU_MB } from "../../lambda-limits.ts";
import { type Clock, realClock } from "../clock.ts";
import { failure } from "../failure.ts";
import { type FunctionSpec, REGION } from "../template.ts";
import { LambdaThread } from "./lambda-thread.ts";

const PAYLOAD_BYTES = 6 * 1024 * 1024;

export interface AwsAccess {
  endpoint: string;
  accessKeyId: string;
}

interface Pool {
  limit: LimitFunction;
  idle: LambdaThread[];
}

/** Nothing of the user's own AWS set-up reaches a function: it can only talk to this endpoint. */
function environmentFor({ endpoint, accessKeyId }: AwsAccess): Record<string, string> {
  return {
    AWS_ENDPOINT_URL: endpoint,
    AWS_ACCESS_KEY_ID: accessKeyId,
    AWS_SECRET_ACCESS_KEY: "local",
    AWS_REGION: REGION,
    AWS_CONFIG_FILE: devNull,
    AWS_SHARED_CREDENTIALS_FILE: devNull,
    AWS_EC2_METADATA_DISABLED: "true",
    AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED: "true",
  };
}

function withinPayloadLimit(payload: string, errorType: string): string {
  if (Buffer.byteLength(payload) <= PAYLOAD_BYTES) return payload;
  throw failure(errorType, "the payload is larger than Lambda's 6 MB");
}

/** Runs the bundled handlers. Each one that searches has a pool of threads; the quick ones share a thread. */
export class Lambdas {
  private readonly environment: Record<string, string>;
  private readonly threads = new Set<LambdaThread>();
  private readonly pools = new Map<string, Pool>();
  private shared?: LambdaThread;
  private stopped = false;

  constructor(
    private readonly functions: Map<string, FunctionSpec>,
    access: AwsAccess,
    private readonly log: (line: string) => void,
    private readonly clock: Clock = realClock,
  ) {
    this.environment = Object.assign(
      {},
      ...[...functions.values()].map((spec) => spec.environment),
      environmentFor(access),
    );
  }

  async invoke<Result>(name: string, event: unknown): Promise<Result> {
    const spec = this.functions.get(name);
    if (!spec) throw failure("Lambda.ResourceNotFoundException", `the stack has no function ${name}`);
    const invocation = {
      url: pathToFileURL(assetPath(`handlers/${spec.file}.mjs`)).href,
      functionName: spec.file,
      timeoutMs: spec.timeoutMs,
      event: withinPayloadLimit(JSON.stringify(event), "Lambda.RequestTooLargeException"),
    };
    const { result = "null", error } = await this.withThread(spec, (thread) =>
      thread.invoke({ ...invocation, hostTime: this.clock.now() }),
    );
    if (error) throw failure(error.errorType, JSON.stringify(error));
    return JSON.parse(withinPayloadLimit(result, "Function.ResponseSizeTooLarge"));
  }

  warnOfShutdown(): void {
    for (const thread of this.threads) thread.warnOfShutdown();
  }

  async stop(): Promise<void> {
    this.stopped = true;
    await Promise.all([...this.threads].map((thread) => thread.stop()));
  }

  private withThread<Result>(spec: FunctionSpec, use: (thread: LambdaThread) => Promise<Result>): Promise<Result> {
    // On AWS any invocation may be a cold start. This shows what then breaks.
    const cold = process.env.STOWPLAN_COLD_STARTS === "1";
    // A function that asks for more than one vCPU's memory is one that searches.
    if (spec.memoryMb <= ONE_VCPU_MB && !cold) {
      this.shared = this.living(this.shared);
      return use(this.shared);
    }
    const pool = this.pools.get(spec.name) ?? { limit: pLimit(Math.max(2, availableParallelism())), idle: [] };
    this.pools.set(spec.name, pool);
    return pool.limit(async () => {
      const thread = this.living(pool.idle.pop());
      return use(thread).finally(async () => {
        if (cold) await thread.stop();
        pool.idle.push(thread);
      });
    });
  }

  private living(thread: LambdaThread | undefined): LambdaThread {
    if (this.stopped) throw failure("Lambda.ServiceException", "the host is stopping");
    if (thread?.alive) return thread;
    if (thread) this.threads.delete(thread);
    const fresh = new LambdaThread(this.environment, this.log);
    this.threads.add(fresh);
    return fresh;
  }
}
