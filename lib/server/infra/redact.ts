const HIDDEN = "[redacted]";

/** Places that hold a secret, whatever it looks like. Each keeps its first group. */
const PLACES = [
  // Any value in a query, since a provider's `code` and an operator's own links have no set form.
  /([?&][\w.%[\]-]+=)[^\s&#"'<>]+/g,
  /(\/share\/)[\w%-]{16,}/g,
  /(\bBearer +)[\w.~+/=-]+/g,
  /(:\/\/)[^\s/@]+(?=@)/g,
  /(\bwhsec_)[\w+/=]+/g,
  // A JSON Web Token, such as a session cookie.
  /(^|[^\w.-])eyJ[\w-]+\.[\w.-]+/g,
];

/** `randomToken` gives 43 such characters. Hashes and ids are as long, but have no capitals. */
const TOKEN_LIKE = /[\w-]{43,}/g;

/** Text without the tokens in it, known by their place or by their form. */
export function redact(text: string): string {
  return PLACES.reduce((rest, place) => rest.replace(place, `$1${HIDDEN}`), text).replace(
    TOKEN_LIKE,
    (run) => (/[A-Z]/.test(run) ? HIDDEN : run),
  );
}
