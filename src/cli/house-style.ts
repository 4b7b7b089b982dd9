import { readFile } from 'node:fs/promises';
import { parseHouseStyle, type HouseStyle } from '../core/house-style/house-style.ts';
import { textOfFile } from '../pipeline/documents.ts';
import { UsageError, failedTo } from './usage.ts';

export function houseStyleIn(json: string, path: string): HouseStyle {
  const { style, fault } = parseHouseStyle(json);
  if (fault) throw new UsageError(`${path} is no valid house style. ${fault}`);
  return style;
}

export const readHouseStyle = async (path: string | undefined): Promise<HouseStyle | undefined> =>
  path === undefined ? undefined : houseStyleIn(textOfFile(await readFile(path).catch(failedTo(`read ${path}`))), path);
