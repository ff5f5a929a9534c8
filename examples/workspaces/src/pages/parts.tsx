// What the pages are made of. JSX escapes every value.
import type { Context } from 'hono';
import { html } from 'hono/html';
import type { Child } from 'hono/jsx';

import { LONGEST_LINE } from '../forms.js';
import { type InWorkspace, pathOf } from '../guards.js';

export function page(c: Context, title: string, content: Child) {
  const { user, workspace } = c.var as Partial<InWorkspace['Variables']>;
  return c.html(html`<!doctype html>${(
    <html lang="en">
      <head>
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{title} · Workspaces</title>
        <link rel="icon" href="data:," />
        <link rel="stylesheet" href="/style.css" />
      </head>
      <body>
        <header>
          <a href="/">Workspaces</a>
          {user && <Form action="/sign-out" button="Sign out">{user.name}</Form>}
        </header>
        {workspace && (
          <nav aria-label="Workspace">
            <a href={pathOf(workspace.id)}>{workspace.name}</a>
            <a href={`${pathOf(workspace.id)}/team`}>Team</a>
            <a href={`${pathOf(workspace.id)}/plan`}>Plan</a>
          </nav>
        )}
        <main>
          <h1>{title}</h1>
          {content}
        </main>
      </body>
    </html>
  )}`);
}

/** `label` tells apart the buttons that a list repeats. */
export const Form = (props: { action: string; button: string; label?: string; children?: Child }) => (
  <form method="post" action={props.action}>
    {props.children}
    <button aria-label={props.label}>{props.button}</button>
  </form>
);

export const Input = ({ label, name }: { label: string; name: string }) => (
  <label>
    {label} <input name={name} maxlength={LONGEST_LINE} required />
  </label>
);

export const Select = ({ label, name, options }: { label: string; name: string; options: Record<string, string> }) => (
  <label>
    {label}
    <select name={name} required>
      {Object.entries(options).map(([value, text]) => <option value={value}>{text}</option>)}
    </select>
  </label>
);

export const List = ({ label, items, empty }: { label: string; items: Child[]; empty?: string }) =>
  items.length > 0 ? <ul aria-label={label}>{items.map((item) => <li>{item}</li>)}</ul> : <p>{empty}</p>;
