import { scoreChat } from './chat.ts';
import { scoreSchool } from './school.ts';

export function run(): void {
  scoreChat();
  scoreSchool();
}
