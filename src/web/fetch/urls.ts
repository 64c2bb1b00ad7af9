/** Parses an address that the program gave. */
export function absolute_url(input: unknown): URL {
  try {
    return new URL(String(input));
  } catch (cause) {
    throw new TypeError(`Failed to parse URL from ${String(input)}`, { cause });
  }
}

export const without_fragment = ({ href }: URL): string => href.split('#', 1)[0]!;

export const has_credentials = (url: URL): boolean => url.username !== '' || url.password !== '';

export const is_http = ({ protocol }: URL): boolean => protocol === 'http:' || protocol === 'https:';

/** The ports that the Fetch standard blocks. Their services, such as mail, might take a request for commands. */
const BAD_PORTS = `1 7 9 11 13 15 17 19 20 21 22 23 25 37 42 43 53 69 77 79 87 95 101 102 103 104 109 110 111 113 115 117
  119 123 135 137 139 143 161 179 389 427 465 512 513 514 515 526 530 531 532 540 548 554 556 563 587 601 636 989 990
  993 995 1719 1720 1723 2049 3659 4045 4190 5060 5061 6000 6566 6665 6666 6667 6668 6669 6679 6697 10080`;

export const has_bad_port = ({ port }: URL): boolean => BAD_PORTS.split(/\s+/).includes(port);
