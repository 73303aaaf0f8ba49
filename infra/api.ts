import { AccessLogFormat } from "aws-cdk-lib/aws-apigateway";
import { HttpApi, HttpMethod, LogGroupLogDestination } from "aws-cdk-lib/aws-apigatewayv2";
import { HttpIamAuthorizer } from "aws-cdk-lib/aws-apigatewayv2-authorizers";
import { HttpLambdaIntegration } from "aws-cdk-lib/aws-apigatewayv2-integrations";
import type { IFunction } from "aws-cdk-lib/aws-lambda";
import { LogGroup, RetentionDays } from "aws-cdk-lib/aws-logs";
import { Construct } from "constructs";
import { API_LIMITS } from "../src/service/api/limits.ts";

/** The default format has the route, which is the same for every request here, and not the path. */
const ACCESS_LOG = {
  time: "$context.requestTime",
  requestId: "$context.requestId",
  ip: "$context.identity.sourceIp",
  caller: "$context.identity.userArn",
  method: "$context.httpMethod",
  path: "$context.path",
  status: "$context.status",
  bytes: "$context.responseLength",
  ms: "$context.responseLatency",
  error: "$context.integrationErrorMessage",
};

/** One route for all paths, so that none can be added without IAM authorisation. */
export class Api extends Construct {
  readonly http: HttpApi;

  constructor(scope: Construct, id: string, handler: IFunction) {
    super(scope, id);
    this.http = new HttpApi(this, "Http", { apiName: "stowplan", createDefaultStage: false });
    this.http.addRoutes({
      path: "/{proxy+}",
      methods: [HttpMethod.ANY],
      authorizer: new HttpIamAuthorizer(),
      integration: new HttpLambdaIntegration("Handler", handler),
    });
    const accessLogs = new LogGroup(this, "AccessLogs", { retention: RetentionDays.THREE_MONTHS });
    this.http.addStage("Stage", {
      stageName: "$default",
      autoDeploy: true,
      throttle: { rateLimit: API_LIMITS.requestsPerSecond, burstLimit: API_LIMITS.burst },
      accessLogSettings: {
        destination: new LogGroupLogDestination(accessLogs),
        format: AccessLogFormat.custom(JSON.stringify(ACCESS_LOG)),
      },
    });
  }
}
