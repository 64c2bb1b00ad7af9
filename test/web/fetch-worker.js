export const text_of = async (url) => (await fetch(url)).text();
