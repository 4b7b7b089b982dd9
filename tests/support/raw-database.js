// These go round the ledger's own code. Each stands alone, so that Playwright can run it in a page.

/** Every store, as its keys and values. */
export async function dumpDatabase() {
  const resultOf = (request) =>
    new Promise((resolve, reject) => {
      request.onsuccess = () => resolve(request.result);
      request.onerror = () => reject(request.error);
    });
  const database = await resultOf(indexedDB.open('aurigent-validator'));
  const transaction = database.transaction([...database.objectStoreNames]);
  const stores = {};
  for (const name of database.objectStoreNames) {
    const store = transaction.objectStore(name);
    const indexes = [...store.indexNames].map((index) => {
      const { keyPath, multiEntry } = store.index(index);
      return { name: index, keyPath, multiEntry };
    });
    const [keys, values] = await Promise.all([resultOf(store.getAllKeys()), resultOf(store.getAll())]);
    stores[name] = { keyPath: store.keyPath, indexes, keys, values };
  }
  database.close();
  return { version: database.version, stores };
}

/** Makes the database of a dump, where there is none. */
export function loadDatabase({ version, stores }) {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open('aurigent-validator', version);
    request.onupgradeneeded = () => {
      for (const [name, { keyPath, indexes, keys, values }] of Object.entries(stores)) {
        const store = request.result.createObjectStore(name, { keyPath });
        for (const index of indexes) store.createIndex(index.name, index.keyPath, { multiEntry: index.multiEntry });
        values.forEach((value, at) => (keyPath === null ? store.add(value, keys[at]) : store.add(value)));
      }
    };
    request.onsuccess = () => resolve(request.result.close());
    request.onerror = () => reject(request.error);
  });
}

/** Applies `{ store, put, key }` and `{ store, remove }` in one transaction. */
export function editDatabase(edits) {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open('aurigent-validator');
    request.onsuccess = () => {
      const transaction = request.result.transaction([...request.result.objectStoreNames], 'readwrite');
      for (const { store, put, key, remove } of edits) {
        if (put) transaction.objectStore(store).put(put, key);
        else transaction.objectStore(store).delete(remove);
      }
      transaction.oncomplete = () => resolve(request.result.close());
      transaction.onabort = () => reject(transaction.error);
    };
  });
}

/** The stores of a dump that hold records, without the trail, which goes on growing. */
export const contentOf = ({ stores: { versions, links, declared, held } }) => ({ versions, links, declared, held });
