// Only its build is timed. zod is a large package, and names one of the web's globals.
import { z } from 'zod';

print(z.object({ url: z.url() }).parse({ url: 'https://example.org/' }).url);
