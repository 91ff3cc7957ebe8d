export const KEBAB_CASE = /^[a-z][a-z\d]*(-[a-z\d]+)*$/;

export const pascal = (kebab) => kebab.replace(/(?:^|-)(.)/g, (_, first) => first.toUpperCase());
export const camel = (name) => name[0].toLowerCase() + name.slice(1);
