import { contextBridge, ipcRenderer } from 'electron';
import type { Transport } from '#shared/api/contract.ts';
import { CALL_CHANNEL } from './channels.ts';

const call: Transport = (method, inputJson) => ipcRenderer.invoke(CALL_CHANNEL, method, inputJson);

contextBridge.exposeInMainWorld('sawfold', { call });
