/** Sends any URL that has `?csp` with a strict content security policy, as a real header. */
export async function cspMiddleware(context, next) {
  await next();
  if ('csp' in context.query) {
    context.set('Content-Security-Policy', "default-src 'self'; require-trusted-types-for 'script'");
  }
}
