// Talks to the studio's server. A refusal becomes an Error with its status and its reason.

async function request(path, options) {
  let response;
  try {
    response = await fetch(`api/${path}`, options);
  } catch {
    throw new Error("The studio is not running. Start it again with the same --port; your edits stay on this page.");
  }
  if (response.ok) return response;
  throw Object.assign(new Error((await response.json()).error), { status: response.status });
}

export const get = async (path, query = {}) => (await request(`${path}?${new URLSearchParams(query)}`)).json();

export const send = (path, form = {}) => request(path, { method: "POST", body: new URLSearchParams(form) });

export const post = async (path, form) => (await send(path, form)).json();
